package io.github.pubsubrules.tck.adapter;

import static io.github.pubsubrules.tck.adapter.Fault.fault;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import io.github.pubsubrules.call.RuleId;
import io.github.pubsubrules.call.VariableAttributes;
import io.github.pubsubrules.method.PubSubMethod;
import io.github.pubsubrules.tck.Cases;
import io.github.pubsubrules.tck.adapter.internal.Mirrors;
import io.github.pubsubrules.ua.NodeId;
import io.github.pubsubrules.ua.StatusCode;
import java.util.List;
import java.util.function.UnaryOperator;

/** Stacks that get a required rule of mirrors wrong. */
final class MirrorFaults {
  private static final PubSubMethod CREATE = PubSubMethod.CREATE_DATA_SET_MIRROR;

  static final ImmutableList<Fault> ALL =
      ImmutableList.of(
          fault(
              RuleId.MIR_1,
              "mirrors a reader that is not configured",
              EventFaults.code(CREATE, StatusCode.BAD_INVALID_STATE, StatusCode.GOOD)),
          fault(
              RuleId.MIR_2,
              "refuses to replace a mirror",
              Deviation.calling(
                  CREATE,
                  request ->
                      Mirrors.in(request.before).isEmpty()
                          ? request.proceed()
                          : Reply.of(StatusCode.BAD_INVALID_STATE))),
          fault(
              RuleId.MIR_2,
              "drops the role permissions",
              EventFaults.argument(CREATE, 1, call -> List.of())),
          fault(
              RuleId.MIR_3,
              "leaves the SubscribedDataSet's type as it was",
              nodes(
                  top ->
                      ObservedNode.of(top.browseName(), top.displayName(), NodeId.of(0, 15108))
                          .withComponents(top.components()))),
          fault(
              RuleId.MIR_3,
              "has the Variables without a parent",
              nodes(top -> top.withComponents(top.components().get(0).components()))),
          fault(
              RuleId.MIR_4,
              "makes the Variables writable",
              variables(node -> withVariable(node, node.attributes().orElseThrow(), 3))),
          fault(
              RuleId.MIR_4,
              "drops the dimensions",
              variables(
                  node ->
                      withVariable(
                          node,
                          node.attributes().orElseThrow().withArrayDimensions(List.of()),
                          1))),
          fault(
              RuleId.MIR_5,
              "protects the parent alone",
              variables(node -> node.withRolePermissions(List.of()))),
          fault(
              RuleId.MIR_6,
              "makes no Properties",
              variables(node -> node.withProperties(List.of()))),
          fault(
              RuleId.MIR_7,
              "falls back on the built-in type",
              variables(node -> withVariable(node, VariableAttributes.of(NodeId.of(0, 22)), 1))),
          fault(
              RuleId.MIR_7,
              "makes no DataTypes",
              Deviation.on("addressSpace", request -> Cases.addressSpace())));

  private MirrorFaults() {}

  private static Deviation nodes(UnaryOperator<ObservedNode> change) {
    return Deviation.on(
        "mirrorNodes", request -> change.apply(request.proceed(ObservedNode.class)));
  }

  private static Deviation variables(UnaryOperator<ObservedNode> change) {
    return nodes(
        top ->
            top.withComponents(
                Lists.transform(
                    top.components(),
                    parent ->
                        parent.withComponents(parent.components().stream().map(change).toList()))));
  }

  private static ObservedNode withVariable(
      ObservedNode node, VariableAttributes attributes, int accessLevel) {
    return node.withVariable(attributes, accessLevel, node.value().orElseThrow());
  }
}
