package org.ultraweak.io.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ultraweak.core.BadInputException;

/**
 * Recursive descent, from the loosest operator to the tightest: or, and, not, comparison, sum,
 * product, sign, power.
 */
final class FormulaParser {
  static final int MAX_NESTING = 100;
  static final int MAX_CHAIN = 1000;
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
  private static final String WORD = "(\\p{L}[\\p{L}\\d_]*+)";
  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d++)(\\s++|-))?([1-9]\\d*+)\\s*+/\\s*+(\\d++)\\s*+" + WORD);
  private static final Pattern DIVISOR =
      Pattern.compile("(?:[\\d.]++(?:[eE][-+]?\\d++)?|" + WORD + ")\\s*+" + WORD);
  private static final Pattern COMPOUND_UNIT = Pattern.compile(WORD + "\\s*+/\\s*+" + WORD);

  /** The ways to read "a/b unit", in the order in which they are tried. */
  enum Binding {
    /** As (a/b) unit for an angle, and for a fraction of an inch or one that stands alone. */
    USUAL,
    /** As (a/b) unit wherever a is a bare constant. */
    QUOTIENT,
    /** As a/(b unit). */
    DIVISOR
  }

  private final Tokenizer tokens;
  private final String where;
  private final Scope scope;
  private final Binding binding;
  private int nesting;

  FormulaParser(String text, String where, Scope scope, Binding binding, int nesting) {
    this.tokens = new Tokenizer(text);
    this.where = where;
    this.scope = scope;
    this.binding = binding;
    this.nesting = nesting;
  }

  FormulaNode parse() {
    FormulaNode term = disjunction();
    if (!tokens.peek().isEmpty()) {
      throw unexpected();
    }
    return term;
  }

  /** The formula, if its unit can be the wanted one. */
  FormulaNode parse(Dimension wanted) {
    FormulaNode term = parse();
    return term.with(term.unit.checked(wanted, this::refusal));
  }

  private FormulaNode disjunction() {
    FormulaNode term = conjunction();
    while (tokens.take("or") || tokens.take("||")) {
      term = apply(Operation.IF, term, FormulaNode.ONE, truth(conjunction()));
    }
    return term;
  }

  private FormulaNode conjunction() {
    FormulaNode term = negation();
    while (tokens.take("and") || tokens.take("&&")) {
      term = apply(Operation.IF, term, truth(negation()), FormulaNode.ZERO);
    }
    return term;
  }

  private FormulaNode negation() {
    return tokens.take("not") || tokens.take("!")
        ? apply(Operation.IF, comparison(), FormulaNode.ZERO, FormulaNode.ONE)
        : comparison();
  }

  private FormulaNode truth(FormulaNode term) {
    return apply(Operation.IF, term, FormulaNode.ONE, FormulaNode.ZERO);
  }

  /** A chain such as 0 &lt; x &lt; 1 holds if each link does. */
  private FormulaNode comparison() {
    FormulaNode left = sum();
    FormulaNode chain = null;
    while (COMPARISONS.contains(tokens.peek())) {
      String sign = tokens.next();
      FormulaNode right = sum();
      FormulaNode link =
          switch (sign) {
            case "<" -> apply(Operation.LESS, left, right);
            case "<=" -> apply(Operation.AT_MOST, left, right);
            case ">" -> apply(Operation.LESS, right, left);
            case ">=" -> apply(Operation.AT_MOST, right, left);
            case "==" -> apply(Operation.EQUAL, left, right);
            default -> apply(Operation.UNEQUAL, left, right);
          };
      chain = chain == null ? link : apply(Operation.IF, chain, link, FormulaNode.ZERO);
      left = right;
    }
    return chain == null ? left : chain;
  }

  private FormulaNode sum() {
    FormulaNode term = product();
    while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
      term = apply(tokens.next().equals("+") ? Operation.ADD : Operation.SUBTRACT, term, product());
    }
    return term;
  }

  private FormulaNode product() {
    FormulaNode term = signed(true);
    while (true) {
      if (tokens.take("*")) {
        term = apply(Operation.MULTIPLY, term, signed(term.axes == 0));
      } else if (!tokens.take("/")) {
        return term;
      } else if (term.axes == 0 && term.unit.isBare() && unitFollowsQuotient()) {
        term = withUnit(apply(Operation.DIVIDE, term, atom()));
      } else {
        term = apply(Operation.DIVIDE, term, signed(false));
      }
    }
  }

  private boolean unitFollowsQuotient() {
    return tokens
        .lookingAt(DIVISOR)
        .flatMap(match -> scope.unitNamed(match.group(2)))
        .filter(unit -> binding == Binding.QUOTIENT || unit.dimension().equals(Dimension.ANGLE))
        .isPresent();
  }

  /**
   * Every recursion passes through here, also that into a parameter.
   *
   * @param fractions false in a divisor or an exponent, where "1/2 in" is no single number
   */
  private FormulaNode signed(boolean fractions) {
    if (++nesting > MAX_NESTING) {
      throw error(
          "brackets and parameters are nested more than " + MAX_NESTING + " deep", "Simplify it.");
    }
    FormulaNode term =
        tokens.take("-")
            ? apply(Operation.NEGATE, signed(fractions))
            : tokens.take("+") ? signed(fractions) : power(fractions);
    nesting--;
    return term;
  }

  private FormulaNode power(boolean fractions) {
    FormulaNode fraction = fractions && tokens.isNumber() ? fraction() : null;
    FormulaNode base = fraction != null ? fraction : atom();
    return tokens.take("^") || tokens.take("**")
        ? apply(Operation.POW, base, signed(false))
        : withUnit(base);
  }

  /** The number in "1/2 in" or "1 1/2 in", or null if no such fraction comes next. */
  private @Nullable FormulaNode fraction() {
    MatchResult match = tokens.lookingAt(FRACTION).orElse(null);
    Unit unit = match == null ? null : scope.unitNamed(match.group(5)).orElse(null);
    if (match == null || unit == null) {
      return null;
    }
    double value = Double.parseDouble(match.group(3)) / Double.parseDouble(match.group(4));
    if (match.group(1) == null) {
      if (binding == Binding.DIVISOR || !(unit.equals(Unit.INCH) || tokens.isAll(match))) {
        return null;
      }
    } else if (value >= 1) {
      return null;
    } else if (match.group(2).equals("-")) {
      throw error(
          "a hyphen before a fraction may be a minus",
          "Write 1 1/2 in, or put spaces around the minus.");
    } else {
      value += Double.parseDouble(match.group(1));
    }
    tokens.skipTo(match.start(5));
    return FormulaNode.constant(value, 0);
  }

  /** A number times the unit, or the i, that follows it. */
  private FormulaNode withUnit(FormulaNode number) {
    FormulaNode unit = compoundUnit();
    if (unit == null) {
      unit = tokens.isName() ? scope.unit(tokens.peek(), where) : null;
      if (unit == null) {
        return number;
      }
      tokens.next();
    }
    if (tokens.peek().equals("^") || tokens.peek().equals("**")) {
      throw error("a power of a number with a unit is ambiguous", "Add brackets.");
    }
    FormulaNode product = apply(Operation.MULTIPLY, number, unit);
    return number.unit.isBare() ? product.with(unit.unit.doubting(number.unit.doubt())) : product;
  }

  /** Passes a unit such as S/m, or gives null if none comes next. */
  private @Nullable FormulaNode compoundUnit() {
    MatchResult match = tokens.isName() ? tokens.lookingAt(COMPOUND_UNIT).orElse(null) : null;
    FormulaNode unit =
        match == null ? null : scope.unit(match.group(1) + "/" + match.group(2), where);
    if (match != null && unit != null) {
      tokens.skipTo(match.end());
    }
    return unit;
  }

  private FormulaNode atom() {
    if (tokens.isNumber()) {
      return FormulaNode.constant(Double.parseDouble(tokens.next()), 0);
    }
    if (tokens.take("(")) {
      FormulaNode inner = disjunction();
      close();
      return inner;
    }
    if (!tokens.isName()) {
      throw unexpected();
    }
    FormulaNode compound = compoundUnit();
    if (compound != null) {
      return compound;
    }
    String name = tokens.next();
    if (tokens.take("(")) {
      return call(name);
    }
    FormulaNode meaning = scope.lookUp(name, binding, nesting);
    if (meaning == null) {
      meaning = scope.unit(name, where);
    }
    if (meaning != null) {
      return meaning;
    }
    if (Operation.FUNCTIONS.containsKey(name)) {
      throw error(name + " is a function", "Write " + name + "(...).");
    }
    if (Set.of("nan", "inf", "infinity").contains(name.toLowerCase(Locale.ROOT))) {
      throw error(name + " is not a finite number", "Give a finite one.");
    }
    String guess =
        Spelling.nearest(name, scope.names()).map(n -> "Did you mean " + n + "? ").orElse("");
    throw error("unknown name " + name, guess + "New names go under [parameters].");
  }

  private FormulaNode call(String name) {
    Operation function = Operation.FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
    if (function == null) {
      throw error(
          "unknown function " + name,
          scope.names().contains(name)
              ? "For a product write " + name + "*(...)."
              : Spelling.suggestion(name, Operation.FUNCTIONS.keySet()));
    }
    List<FormulaNode> arguments = new ArrayList<>();
    do {
      arguments.add(disjunction());
    } while (tokens.take(","));
    close();
    while (arguments.size() > 2 && (function == Operation.MIN || function == Operation.MAX)) {
      arguments.add(
          apply(
              function,
              arguments.remove(arguments.size() - 1),
              arguments.remove(arguments.size() - 1)));
    }
    if (arguments.size() != function.arity) {
      throw error(
          name
              + " takes "
              + function.arity
              + (function.arity == 1 ? " argument" : " arguments")
              + ", not "
              + arguments.size(),
          "Commas separate arguments; decimals take a point.");
    }
    return apply(function, arguments.toArray(new FormulaNode[0]));
  }

  private void close() {
    if (!tokens.take(")")) {
      throw tokens.peek().isEmpty() ? error("a bracket is left open", "Add ).") : unexpected();
    }
  }

  private FormulaNode apply(Operation operation, FormulaNode... arguments) {
    FormulaNode term =
        FormulaNode.of(operation, arguments)
            .with(InferredUnit.of(operation, arguments, this::refusal));
    if (term.depth > MAX_CHAIN) {
      throw error("more than " + MAX_CHAIN + " operations are chained", "Simplify it.");
    }
    return term;
  }

  private BadInputException unexpected() {
    if (tokens.isDecimalComma()) {
      return error("a decimal comma", "Write a decimal point, as in 0.5.");
    }
    if (tokens.peek().isEmpty()) {
      return error("a value is missing at the end", "Complete the formula.");
    }
    if (tokens.isName() || tokens.isNumber() || tokens.peek().equals("(")) {
      return error(
          "an operator is missing before " + tokens.peek(), "Write products with *, as in 2*x.");
    }
    return error(
        "unexpected " + tokens.peek(),
        "A formula has numbers, names, round brackets, + - * / ^ and comparisons (< <= > >= == !=).");
  }

  private BadInputException refusal(String message) {
    return new BadInputException(where + ": \"" + tokens.context() + "\": " + message);
  }

  private BadInputException error(String cause, String cure) {
    return new BadInputException(
        where + ": " + cause + " in \"" + tokens.context() + "\". " + cure);
  }
}
