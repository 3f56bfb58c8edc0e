package foa.ta.compile;

import foa.core.input.Limit;
import foa.ta.code.Type;
import foa.ta.syntax.Expression;
import foa.ta.syntax.Item;
import foa.ta.syntax.TypeSyntax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Resolves types as written, and says which of them fit together. */
final class Types {
  private Types() {}

  static Meaning.Declared resolve(TypeSyntax syntax, Context context) {
    if (syntax instanceof TypeSyntax.Qualified qualified) {
      return qualify(resolve(qualified.type(), context), qualified, context);
    }
    if (syntax instanceof TypeSyntax.Named named) {
      if (context.scope().find(named.name()) instanceof Meaning.Declared declared) {
        return declared;
      }
      throw context.error(named.place(), "unknown type '" + named.name() + "'");
    }
    Type type;
    if (syntax instanceof TypeSyntax.Bounded bounded) {
      type =
          new Type.Range(context.constant(bounded.low()), context.constant(bounded.high()), "int");
    } else if (syntax instanceof TypeSyntax.Scalar scalar) {
      type = counting(scalar.size(), context.shared().newScalarSet(), context);
    } else if (syntax instanceof TypeSyntax.Size size) {
      if (size.size() instanceof Expression.Name name
          && context.scope().find(name.name()) instanceof Meaning.Declared declared) {
        return declared;
      }
      type = counting(size.size(), "int", context);
    } else {
      type = struct((TypeSyntax.Struct) syntax, context);
    }
    if (type instanceof Type.Range range && range.count() < 1) {
      throw context.error(
          syntax.place(), "the range [" + range.low() + ", " + range.high() + "] is empty");
    }
    return new Meaning.Declared(type, false, false);
  }

  private static Type.Range counting(Expression size, String family, Context context) {
    int count = context.constant(size);
    if (count < 1) {
      throw context.error(size.place(), "a size must be at least 1, and this is " + count);
    }
    return new Type.Range(0, count - 1, family);
  }

  private static Meaning.Declared qualify(
      Meaning.Declared inner, TypeSyntax.Qualified syntax, Context context) {
    Set<String> words = syntax.qualifiers();
    Type type = inner.type();
    if (words.contains("urgent") || words.contains("broadcast")) {
      if (!(type instanceof Type.Channel channel)) {
        throw context.error(syntax.place(), "only a channel can be urgent or broadcast");
      }
      type =
          new Type.Channel(
              channel.urgent() || words.contains("urgent"),
              channel.broadcast() || words.contains("broadcast"));
    }
    if ((words.contains("const") || words.contains("meta")) && !type.isData()) {
      throw context.error(syntax.place(), describe(type) + " cannot be const or meta");
    }
    if (words.contains("const")
        && syntax.type() instanceof TypeSyntax.Named named
        && named.name().equals("int")) {
      type = Type.Range.WIDE;
    }
    return new Meaning.Declared(
        type, inner.constant() || words.contains("const"), inner.meta() || words.contains("meta"));
  }

  private static Type struct(TypeSyntax.Struct syntax, Context context) {
    Map<String, Type.Field> fields = new LinkedHashMap<>();
    int size = 0;
    int depth = 0;
    boolean data = true;
    for (Item.Variables group : syntax.fields()) {
      Meaning.Declared base = resolve(group.type(), context);
      for (Item.Declarator declarator : group.declarators()) {
        Type type = of(base, declarator, context).type();
        if (declarator.initialiser() != null || base.meta()) {
          throw context.error(
              declarator.place(), "a field can have no initialiser, and cannot be meta");
        }
        if (fields.put(declarator.name(), new Type.Field(declarator.name(), type, size)) != null) {
          throw context.error(
              declarator.place(), "the field '" + declarator.name() + "' is declared twice");
        }
        size += type.size();
        Limit.ARRAY_SIZE.check(size, declarator.place());
        depth = Math.max(depth, type.depth() + 1);
        data &= type.isData();
      }
    }
    return new Type.Struct(List.copyOf(fields.values()), size, depth, data);
  }

  /** The type of one declared name: the base type with the name's dimensions. */
  static Meaning.Declared of(Meaning.Declared base, Item.Declarator declarator, Context context) {
    Type type = base.type();
    if (type instanceof Type.Nothing) {
      throw context.error(declarator.place(), "only a function can be void");
    }
    Limit.NESTING.check(type.depth() + (long) declarator.dimensions().size(), declarator.place());
    for (int i = declarator.dimensions().size() - 1; i >= 0; i--) {
      Type.Range index = range(declarator.dimensions().get(i), context);
      Limit.ARRAY_SIZE.check(index.count() * type.size(), declarator.place());
      type = new Type.Array(index, type, (int) index.count() * type.size());
    }
    return new Meaning.Declared(type, base.constant(), base.meta());
  }

  static Meaning.Declared of(Item.Parameter parameter, Context context) {
    return of(resolve(parameter.type(), context), parameter.declarator(), context);
  }

  /** A type whose values can be listed. */
  static Type.Range range(TypeSyntax syntax, Context context) {
    Type type = resolve(syntax, context).type();
    if (type instanceof Type.Range range) {
      return range;
    }
    throw context.error(
        syntax.place(), "a bounded integer or scalar type is needed, not " + describe(type) + ",");
  }

  static boolean mix(Type.Range one, Type.Range other) {
    return one.family().equals(other.family()) || (!one.isScalar() && !other.isScalar());
  }

  /** Whether one can be copied to the other, with a check of each value. */
  static boolean assignable(Type target, Type source) {
    return match(
        target,
        source,
        (to, from) -> to instanceof Type.Range a && from instanceof Type.Range b && mix(a, b));
  }

  /** Whether a reference parameter can stand for a variable. */
  static boolean aliasable(Type parameter, Type argument) {
    return match(
        parameter,
        argument,
        (formal, actual) -> {
          if (formal instanceof Type.Range a && actual instanceof Type.Range b) {
            return a.family().equals(b.family()) && a.contains(b.low()) && a.contains(b.high());
          }
          return formal.getClass() == actual.getClass();
        });
  }

  private static boolean match(Type one, Type other, BiPredicate<Type, Type> leaves) {
    if (one instanceof Type.Array a) {
      return other instanceof Type.Array b
          && a.index().count() == b.index().count()
          && mix(a.index(), b.index())
          && match(a.element(), b.element(), leaves);
    }
    if (one instanceof Type.Struct a) {
      return other instanceof Type.Struct b
          && a.fields().size() == b.fields().size()
          && IntStream.range(0, a.fields().size())
              .allMatch(
                  i ->
                      a.fields().get(i).name().equals(b.fields().get(i).name())
                          && match(a.fields().get(i).type(), b.fields().get(i).type(), leaves));
    }
    return leaves.test(one, other);
  }

  static String describe(Type type) {
    if (type instanceof Type.Range range) {
      if (range.isScalar() || range.isBoolean()) {
        return range.isScalar() ? "a scalar" : "a boolean";
      }
      return range.equals(Type.Range.INT) || range.equals(Type.Range.WIDE)
          ? "an integer"
          : "an integer in [" + range.low() + ", " + range.high() + "]";
    }
    if (type instanceof Type.Array array) {
      return "an array of " + array.index().count();
    }
    if (type instanceof Type.Struct) {
      return "a struct";
    }
    return type instanceof Type.Clock
        ? "a clock"
        : type instanceof Type.Channel ? "a channel" : "void";
  }
}
