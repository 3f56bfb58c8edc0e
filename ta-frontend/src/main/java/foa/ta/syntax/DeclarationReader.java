package foa.ta.syntax;

import foa.core.input.Limit;
import foa.core.input.Place;
import foa.ta.grammar.UppaalParser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the trees of types, variables, functions and their statements. */
final class DeclarationReader {
  private final Fragment fragment;
  private final Reading reading;
  private final ExpressionReader expressions;

  DeclarationReader(Fragment fragment, Reading reading) {
    this.fragment = fragment;
    this.reading = reading;
    this.expressions = new ExpressionReader(fragment, this::binder);
  }

  ExpressionReader expressions() {
    return expressions;
  }

  Item declaration(UppaalParser.DeclarationContext declaration) {
    Place place = fragment.place(declaration);
    if (declaration instanceof UppaalParser.TypeDefinitionContext typedef) {
      return new Item.Variables(
          place, true, type(typedef.type()), declarators(typedef.declarator()));
    }
    if (declaration instanceof UppaalParser.FunctionContext function) {
      return new Item.Function(
          fragment.place(function.name()),
          type(function.type()),
          function.name().getText(),
          parameters(function.parameters()),
          block(function.block()));
    }
    if (declaration instanceof UppaalParser.VariablesContext variables) {
      return new Item.Variables(
          place, false, type(variables.type()), declarators(variables.declarator()));
    }
    reading.noteOldSyntax();
    List<Item.Declarator> constants = new ArrayList<>();
    for (UppaalParser.OldConstantContext old :
        ((UppaalParser.OldConstantsContext) declaration).oldConstant()) {
      Expression value =
          old.list() != null
              ? braces(old.list())
              : expressions.read(old.operand(), old.arithmetic());
      constants.add(declarator(old.name(), old.dimension(), value));
    }
    return new Item.Variables(place, false, constantInteger(place), constants);
  }

  private static TypeSyntax constantInteger(Place place) {
    return new TypeSyntax.Qualified(place, Set.of("const"), new TypeSyntax.Named(place, "int"));
  }

  List<Item.Parameter> parameters(UppaalParser.@Nullable ParametersContext list) {
    List<Item.Parameter> parameters = new ArrayList<>();
    if (list == null) {
      return parameters;
    }
    TypeSyntax type = null;
    for (UppaalParser.ParameterContext parameter : list.parameter()) {
      Place place = fragment.place(parameter);
      if (!parameters.isEmpty()
          && list.separators.get(parameters.size() - 1).getText().equals(";")) {
        reading.noteOldSyntax();
      }
      if (parameter.base() != null) {
        type = qualified(parameter.qualifier(), base(parameter.base()));
      } else if (parameter.getStart().getText().equals("const")) {
        reading.noteOldSyntax();
        type = constantInteger(place);
      } else if (type != null && parameter.qualifier().isEmpty()) {
        reading.noteOldSyntax();
      } else {
        throw fragment.error(place, "this parameter has no type");
      }
      parameters.add(
          new Item.Parameter(
              type,
              parameter.reference != null,
              declarator(parameter.name(), parameter.dimension(), null)));
    }
    return parameters;
  }

  Binder binder(UppaalParser.BinderContext binder) {
    return new Binder(fragment.place(binder), binder.name().getText(), type(binder.type()));
  }

  private List<Item.Declarator> declarators(List<UppaalParser.DeclaratorContext> list) {
    List<Item.Declarator> declarators = new ArrayList<>();
    for (UppaalParser.DeclaratorContext each : list) {
      Expression value = each.initialiser() == null ? null : initialiser(each.initialiser());
      declarators.add(declarator(each.name(), each.dimension(), value));
    }
    return declarators;
  }

  private Item.Declarator declarator(
      UppaalParser.NameContext name,
      List<UppaalParser.DimensionContext> list,
      @Nullable Expression value) {
    Limit.NESTING.check(list.size(), fragment.place(name));
    List<TypeSyntax> dimensions = new ArrayList<>();
    for (UppaalParser.DimensionContext dimension : list) {
      dimensions.add(
          dimension.range() != null
              ? range(dimension.range())
              : new TypeSyntax.Size(
                  fragment.place(dimension), expressions.read(dimension.expression())));
    }
    return new Item.Declarator(fragment.place(name), name.getText(), dimensions, value);
  }

  private Expression initialiser(UppaalParser.InitialiserContext initialiser) {
    return initialiser.list() != null
        ? braces(initialiser.list())
        : expressions.read(initialiser.expression());
  }

  private Expression braces(UppaalParser.ListContext list) {
    List<Expression> elements = new ArrayList<>();
    for (UppaalParser.InitialiserContext element : list.initialiser()) {
      elements.add(initialiser(element));
    }
    return new Expression.Braces(fragment.place(list), elements);
  }

  private TypeSyntax type(UppaalParser.TypeContext type) {
    return qualified(type.qualifier(), base(type.base()));
  }

  private static TypeSyntax qualified(List<UppaalParser.QualifierContext> list, TypeSyntax type) {
    Set<String> qualifiers = new HashSet<>();
    for (UppaalParser.QualifierContext qualifier : list) {
      qualifiers.add(qualifier.getText());
    }
    return qualifiers.isEmpty() ? type : new TypeSyntax.Qualified(type.place(), qualifiers, type);
  }

  private TypeSyntax base(UppaalParser.BaseContext base) {
    Place place = fragment.place(base);
    if (base.range() != null) {
      return range(base.range());
    }
    if (base.word != null) {
      if (base.word.getText().equals("double")) {
        throw fragment.refusal(place, "the type double");
      }
      return new TypeSyntax.Named(place, base.word.getText());
    }
    List<Item.Variables> fields = new ArrayList<>();
    for (UppaalParser.FieldContext field : base.field()) {
      fields.add(
          new Item.Variables(
              fragment.place(field), false, type(field.type()), declarators(field.declarator())));
    }
    return new TypeSyntax.Struct(place, fields);
  }

  private TypeSyntax range(UppaalParser.RangeContext range) {
    Place place = fragment.place(range);
    if (range.expression().isEmpty()) {
      return new TypeSyntax.Named(place, "int");
    }
    Expression first = expressions.read(range.expression(0));
    return range.scalar != null
        ? new TypeSyntax.Scalar(place, first)
        : new TypeSyntax.Bounded(place, first, expressions.read(range.expression(1)));
  }

  private Statement.Block block(UppaalParser.BlockContext block) {
    List<Statement> statements = new ArrayList<>();
    for (UppaalParser.BlockItemContext item : block.blockItem()) {
      if (item.statement() != null) {
        statements.add(statement(item.statement()));
      } else if (declaration(item.declaration()) instanceof Item.Variables variables) {
        statements.add(variables);
      } else {
        throw fragment.error(fragment.place(item), "a function cannot be declared inside another");
      }
    }
    return new Statement.Block(statements);
  }

  private Statement statement(UppaalParser.StatementContext statement) {
    if (statement instanceof UppaalParser.NestedContext nested) {
      return block(nested.block());
    }
    if (statement instanceof UppaalParser.EvaluationContext evaluation) {
      return new Statement.Evaluation(expressions.list(evaluation.expressions()));
    }
    if (statement instanceof UppaalParser.BranchContext branch) {
      return new Statement.Branch(
          expressions.list(branch.expressions()),
          statement(branch.statement(0)),
          branch.statement().size() > 1
              ? statement(branch.statement(1))
              : new Statement.Block(List.of()));
    }
    if (statement instanceof UppaalParser.WhileLoopContext loop) {
      return new Statement.Loop(
          true, expressions.list(loop.expressions()), statement(loop.statement()), List.of());
    }
    if (statement instanceof UppaalParser.DoLoopContext loop) {
      return new Statement.Loop(
          false, expressions.list(loop.expressions()), statement(loop.statement()), List.of());
    }
    if (statement instanceof UppaalParser.RangeLoopContext loop) {
      return new Statement.RangeLoop(binder(loop.binder()), statement(loop.statement()));
    }
    if (statement instanceof UppaalParser.ForLoopContext loop) {
      return new Statement.Block(
          List.of(
              new Statement.Evaluation(expressions.list(loop.first)),
              new Statement.Loop(
                  true,
                  expressions.list(loop.test),
                  statement(loop.statement()),
                  expressions.list(loop.next))));
    }
    UppaalParser.ExpressionContext value = ((UppaalParser.ExitContext) statement).expression();
    return new Statement.Return(
        fragment.place(statement), value == null ? null : expressions.read(value));
  }
}
