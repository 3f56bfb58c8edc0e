/**
 * foa as a library: load or build a {@link foa.api.Model}, ask a {@link foa.api.Verifier} about it,
 * and read the {@link foa.api.Result}. This is the only package that later releases keep working.
 *
 * <pre>{@code
 * Model system = Model.load(Path.of("system.xml"));
 * Model spec = Model.load(Path.of("spec.xml"));
 * Result result = Verifier.create().withTimeLimit(Duration.ofSeconds(60)).include(system, spec);
 * if (result.verdict() == Verdict.NOT_INCLUDED) {
 *   System.out.println(result.word().orElseThrow());
 * }
 * }</pre>
 */
@NullMarked
package foa.api;

import org.jspecify.annotations.NullMarked;
