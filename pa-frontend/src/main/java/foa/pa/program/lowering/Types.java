package foa.pa.program.lowering;

import foa.core.formula.Term;
import foa.core.formula.Terms;
import foa.pa.program.grammar.CParser;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Works out types from specifiers and declarators. */
final class Types {
  /** What a list of specifiers says: a type, and all its words, such as {@code static}. */
  record Specified(CType type, Set<String> words) {}

  /** What a declarator declares. */
  record Declared(@Nullable Token name, CType type) {}

  static final CType INT = new CType.Whole(32, true);
  static final CType OPAQUE = new CType.Pointer(CType.Basic.VOID);
  static final String POINTERS = "pointers are not supported";
  static final String FLOATS = "floating-point numbers (float, double) are not supported";

  /** The types of the standard headers. */
  static final Map<String, CType> BUILT_IN = builtIn();

  private Types() {}

  private static Map<String, CType> builtIn() {
    Map<String, CType> types = new HashMap<>();
    types.put("pthread_t", CType.Basic.THREAD);
    types.put("pthread_mutex_t", CType.Basic.MUTEX);
    types.put("pthread_cond_t", CType.Basic.CONDITION);
    types.put("bool", CType.Basic.BOOL);
    types.put("atomic_bool", new CType.Indivisible(CType.Basic.BOOL));
    types.put("atomic_int", new CType.Indivisible(INT));
    types.put("atomic_uint", new CType.Indivisible(new CType.Whole(32, false)));
    types.put("atomic_long", new CType.Indivisible(new CType.Whole(64, true)));
    for (int bits = 8; bits <= 64; bits *= 2) {
      types.put("int" + bits + "_t", new CType.Whole(bits, true));
      types.put("uint" + bits + "_t", new CType.Whole(bits, false));
    }
    List.of("size_t", "uintptr_t").forEach(name -> types.put(name, new CType.Whole(64, false)));
    List.of("ssize_t", "intptr_t", "ptrdiff_t")
        .forEach(name -> types.put(name, new CType.Whole(64, true)));
    for (String name :
        List.of(
            "FILE",
            "va_list",
            "__builtin_va_list",
            "sem_t",
            "pthread_attr_t",
            "pthread_mutexattr_t",
            "pthread_rwlock_t",
            "pthread_barrier_t",
            "pthread_key_t",
            "pthread_spinlock_t",
            "atomic_flag",
            "_Float128")) {
      types.put(name, new CType.Unsupported("the type " + name + " is not supported"));
    }
    return Map.copyOf(types);
  }

  /** Reads specifiers, and declares the constants of an enumeration among them. */
  static Specified specified(List<CParser.SpecifierContext> specifiers, Scope scope, Unit unit) {
    Set<String> words = new HashSet<>();
    CType named = null;
    for (CParser.SpecifierContext specifier : specifiers) {
      String word = specifier.word.getText();
      words.add(word);
      if (specifier.word.getType() == CParser.TypeName) {
        if (named != null || !(scope.find(word) instanceof Meaning.TypeAlias alias)) {
          throw unit.error(specifier.word, "the type " + word + " cannot stand here");
        }
        named = alias.type();
      } else if (word.equals("struct") || word.equals("union")) {
        named = structure(specifier, scope, unit);
      }
      enumerate(specifier.enumerator(), scope, unit);
    }
    CType type = named != null ? named : basic(words);
    return new Specified(
        words.contains("_Atomic") && type.isNumber() && !(type instanceof CType.Pointer)
            ? new CType.Indivisible(type.plain())
            : type,
        words);
  }

  private static CType structure(CParser.SpecifierContext specifier, Scope scope, Unit unit) {
    String kind = specifier.word.getText();
    String name = kind + (specifier.Tag() == null ? "" : " " + specifier.Tag().getText());
    if (specifier.Members() == null && scope.find(name) instanceof Meaning.TypeAlias known) {
      return known.type();
    }
    CType type =
        new CType.Unsupported(
            "%ss are not supported (%s at %s)".formatted(kind, name, unit.place(specifier.word)));
    scope.put(name, new Meaning.TypeAlias(type));
    return type;
  }

  private static void enumerate(List<CParser.EnumeratorContext> constants, Scope scope, Unit unit) {
    Term value = Terms.ZERO;
    for (CParser.EnumeratorContext constant : constants) {
      if (constant.assignment() != null) {
        value = Expressions.constant(constant.assignment(), Types.INT, scope, unit);
      }
      scope.put(constant.Identifier().getText(), Meaning.Value.of(value));
      value = Terms.add(value, Terms.number(1));
    }
  }

  private static CType basic(Set<String> words) {
    if (words.contains("float") || words.contains("double") || words.contains("_Complex")) {
      return new CType.Unsupported(FLOATS);
    }
    if (words.contains("void") || words.contains("_Bool")) {
      return words.contains("void") ? CType.Basic.VOID : CType.Basic.BOOL;
    }
    int bits =
        words.contains("char")
            ? 8
            : words.contains("short") ? 16 : words.contains("long") ? 64 : 32;
    return new CType.Whole(bits, !words.contains("unsigned"));
  }

  static Declared declared(CParser.@Nullable DeclaratorContext declarator, CType base) {
    if (declarator == null) {
      return new Declared(null, base);
    }
    CType type = base;
    for (int i = declarator.pointer().size(); i > 0; i--) {
      // What lies behind a second star is never used, and this keeps types shallow.
      type = new CType.Pointer(type instanceof CType.Pointer ? OPAQUE : type);
    }
    CParser.DirectContext direct = declarator.direct();
    if (direct == null) {
      return new Declared(null, type);
    }
    List<CParser.ShapeContext> shapes = direct.shape();
    for (int i = shapes.size() - 1; i >= 0; i--) {
      CParser.ShapeContext shape = shapes.get(i);
      type =
          shape.array != null
              ? new CType.Array(type, shape.assignment())
              : new CType.Callable(type, shape);
    }
    return direct.Identifier() != null
        ? new Declared(direct.Identifier().getSymbol(), type)
        : declared(direct.declarator(), type);
  }

  /** A parameter, or the type of a cast. */
  static Declared declared(CParser.TypeNameContext name, Scope scope, Unit unit) {
    return declared(name.declarator(), specified(name.specifier(), scope, unit).type());
  }

  /** Why no variable can have this type, or nothing if one can. */
  static Optional<String> refusal(CType type) {
    if (type instanceof CType.Unsupported unsupported) {
      return Optional.of(unsupported.refusal());
    }
    if (type instanceof CType.Array array) {
      return array.element() == CType.Basic.THREAD
          ? Optional.empty()
          : Optional.of("arrays are not supported, except those of pthread_t");
    }
    if (type instanceof CType.Pointer pointer && pointer.target() != CType.Basic.VOID) {
      return Optional.of(
          pointer.target() instanceof CType.Unsupported target
              ? POINTERS + ", and " + target.refusal()
              : pointer.target() instanceof CType.Callable ? "function " + POINTERS : POINTERS);
    }
    return type == CType.Basic.VOID
        ? Optional.of("void is no type of a variable")
        : Optional.empty();
  }
}
