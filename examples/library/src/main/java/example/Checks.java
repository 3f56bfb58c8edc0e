package example;

import foa.api.AutomatonBuilder;
import foa.api.Engine;
import foa.api.Expr;
import foa.api.Model;
import foa.api.Result;
import foa.api.Sort;
import foa.api.Verifier;
import java.nio.file.Path;
import java.time.Duration;

/** Checks two timed automata from files, and then an automaton that is built in code. */
public final class Checks {
  private Checks() {}

  public static void main(String[] arguments) {
    Verifier verifier = Verifier.create().withTimeLimit(Duration.ofSeconds(60));

    Model server = Model.load(Path.of("../timed/server.xml"));
    Model deadline = Model.load(Path.of("../timed/deadline.xml"));
    Result result = verifier.include(server, deadline);
    System.out.println(result.verdict() + " " + result.word().orElseThrow().letters());

    Expr x = Expr.variable("x", Sort.INT);
    AutomatonBuilder builder = new AutomatonBuilder("from one").event("a", x);
    AutomatonBuilder.State ok = builder.state("ok", true);
    Model fromOne = builder.rule(ok, "a", Expr.and(x.ge(Expr.number(1)), ok.at())).build(ok.at());
    Model positive = Model.load(Path.of("../alternating/positive.foada"));
    System.out.println(verifier.withEngine(Engine.IMPACT).equiv(fromOne, positive).verdict());
  }
}
