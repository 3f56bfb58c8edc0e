package foa.bench;

import static org.assertj.core.api.Assertions.assertThat;

import foa.api.Model;
import foa.api.ReadOptions;
import foa.api.Result;
import foa.api.Verifier;
import foa.bench.family.Family;
import foa.bench.task.Task;
import foa.bench.task.Tool;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  private static boolean holds(Task task, UnaryOperator<String> edit) {
    List<String> arguments = task.arguments().get(Tool.FOA);
    List<Model> models =
        arguments.stream()
            .skip(1)
            .map(
                name ->
                    Model.parse(
                        name,
                        name.equals(arguments.get(1))
                            ? edit.apply(task.files().get(name))
                            : task.files().get(name),
                        ReadOptions.defaults()))
            .toList();
    Verifier verifier = Verifier.create().withTimeLimit(Duration.ofSeconds(60));
    Result result =
        switch (arguments.get(0)) {
          case "verify" -> verifier.verify(models.get(0)).get(0);
          case "include" -> verifier.include(models.get(0), models.get(1));
          default -> verifier.equiv(models.get(0), models.get(1));
        };
    assertThat(result.reason()).isEmpty();
    return result.holds();
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void thePropertyHolds(Family family) {
    assertThat(holds(family.task(2), text -> text)).isTrue();
  }

  /** So no property holds merely because its model is stuck. */
  @ParameterizedTest
  @CsvSource({
    "FISCHER,x1>10,x1>9",
    "CSMACD,Bus.idle,Bus.collision",
    "FDDI,S2.even_async,S2.even_idle",
    "TRAIN_GATE,<committed/>,''",
    "HEARTBEAT,gap&lt;=2,gap&lt;=3",
    "STACK,<op>LFresh</op><register>1,<op>GFresh</op><register>1",
    "CPT,<op>Read</op><register>1</register><to>q2,<op>Read</op><register>2</register><to>q2",
    "RALIB_STACK,params=\"r1\",params=\"r0\"",
    "QUEUE,<assign to=\"r0\">r1</assign>,''",
    "COUNTING,count <= 2,count <= 1",
    "TICKET,serving != mine,serving > mine"
  })
  void aSmallChangeBreaksIt(Family family, String from, String to) {
    assertThat(holds(family.task(2), text -> text.replace(from, to))).isFalse();
  }

  @Test
  void thePeersFileHasTheSameEdges() {
    Task task = Family.TRAIN_GATE.task(2);
    assertThat(task.arguments().get(Tool.TCHECKER)).containsSequence("-l", "T1_cross,T2_cross");
    assertThat(task.files().get("train-gate-2.tck"))
        .contains(
            "int:2:1:2:1:queue\n",
            "location:Gate:stopping{committed:}\n",
            "location:T1:cross{invariant:x1<=5 : labels:T1_cross}\n",
            "edge:T2:near:cross:tau{provided:x2>=10 : do:x2=0}\n",
            "sync:Gate@stop2:T2@stop2\n");
  }
}
