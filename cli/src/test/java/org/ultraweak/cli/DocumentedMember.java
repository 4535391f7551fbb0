package org.ultraweak.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/**
 * A type, method or field with its Javadoc, as the compiler's parser sees it.
 *
 * @param place the file and the line
 * @param visible whether it and the types around it are public or protected
 * @param comment empty if there is none
 */
record DocumentedMember(
    String place, String packageName, Tree tree, boolean visible, String comment) {
  private static final Pattern THROW = Pattern.compile("throw new (\\w+)");

  static List<DocumentedMember> parse(Iterable<? extends JavaFileObject> files) throws IOException {
    var task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, null, List.of("-proc:none"), null, files);
    List<DocumentedMember> members = new ArrayList<>();
    for (CompilationUnitTree unit : task.parse()) {
      TreePath file = new TreePath(unit);
      if (unit.getPackage() != null) {
        collect(new TreePath(file, unit.getPackage()), false, Trees.instance(task), members);
      }
      for (Tree type : unit.getTypeDecls()) {
        collect(new TreePath(file, type), true, Trees.instance(task), members);
      }
    }
    return members;
  }

  /** What a reader would miss: the description, a record's components, or an exception thrown. */
  List<String> omissions() {
    boolean inherits =
        modifiers(tree).stream()
            .flatMap(modifiers -> modifiers.getAnnotations().stream())
            .anyMatch(annotation -> annotation.getAnnotationType().toString().equals("Override"));
    if (!visible || inherits) {
      return List.of();
    }
    List<String> omissions = new ArrayList<>();
    if (comment.isBlank() || comment.strip().startsWith("@")) {
      omissions.add(place + " has no description");
    }
    if (tree instanceof ClassTree type && type.getKind() == Tree.Kind.RECORD) {
      for (Tree member : type.getMembers()) {
        if (member instanceof VariableTree field
            && !field.getModifiers().getFlags().contains(Modifier.STATIC)
            && !comment.matches("(?s).*@param\\s+" + field.getName() + "\\s+[^@\\s].*")) {
          omissions.add(place + " has no @param " + field.getName());
        }
      }
    }
    if (tree instanceof MethodTree method && method.getBody() != null) {
      THROW
          .matcher(method.getBody().toString())
          .results()
          .map(statement -> statement.group(1))
          .distinct()
          .filter(type -> !comment.matches("(?s).*@throws\\s+[\\w.]*" + type + "\\s.*"))
          .forEach(type -> omissions.add(place + " has no @throws " + type));
    }
    return omissions;
  }

  /** The simple name if it is a type, and otherwise the empty string. */
  String typeName() {
    return tree instanceof ClassTree type ? type.getSimpleName().toString() : "";
  }

  private static void collect(
      TreePath path, boolean inVisible, Trees trees, List<DocumentedMember> members) {
    Tree tree = path.getLeaf();
    CompilationUnitTree unit = path.getCompilationUnit();
    boolean inInterface = path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE;
    boolean visible =
        inVisible
            && modifiers(tree).stream()
                .map(ModifiersTree::getFlags)
                .anyMatch(flags ->
                    flags.contains(Modifier.PUBLIC)
                        || flags.contains(Modifier.PROTECTED)
                        || (inInterface && !flags.contains(Modifier.PRIVATE)));
    long line =
        unit.getLineMap().getLineNumber(trees.getSourcePositions().getStartPosition(unit, tree));
    members.add(
        new DocumentedMember(
            unit.getSourceFile().getName().replaceAll(".*ultraweak.", "") + ":" + line,
            String.valueOf(unit.getPackageName()),
            tree,
            visible,
            Objects.requireNonNullElse(trees.getDocComment(path), "")));
    if (tree instanceof ClassTree type) {
      type.getMembers().forEach(m -> collect(new TreePath(path, m), visible, trees, members));
    }
  }

  private static Optional<ModifiersTree> modifiers(Tree tree) {
    if (tree instanceof ClassTree type) {
      return Optional.of(type.getModifiers());
    }
    if (tree instanceof MethodTree method) {
      return Optional.of(method.getModifiers());
    }
    return tree instanceof VariableTree field
        ? Optional.of(field.getModifiers())
        : Optional.empty();
  }
}
