package io.github.pubsubrules.live.internal.observed;

import io.github.pubsubrules.tck.Verdict;
import java.util.List;

/**
 * A trait of the server that would disturb many cases, and is reported once instead.
 *
 * @param id lower-case words and hyphens that stay the same, since lists of expected failures name
 *     them
 * @param verdict FAIL if the specification forbids it, else DIFFERS
 * @param summary one sentence
 * @param details what was sent and answered, and what the run does about it
 */
public record ServerFinding(
    String id, Verdict verdict, String clause, String summary, List<String> details) {}
