package io.github.pubsubrules.live.internal.observed;

import java.util.List;

/**
 * What the head of a report says about the server.
 *
 * @param product its name and version; empty if the server does not tell
 * @param has short names, such as those of methods
 * @param lacks what is missing, and how that showed
 */
public record ServerFacts(String product, List<String> has, List<String> lacks) {}
