package tlm.session.inspect;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tlm.session.Explanation;
import tlm.session.Outline;
import tlm.session.StepSnapshot;
import tlm.source.Diagnostic;
import tlm.source.Place;
import tlm.vm.debug.Probes;
import tlm.vm.ir.Kind;

/**
 * A search tree or a tree of calls, as it grows. Nothing is ever taken out of it, and each change has its time, so it can also
 * be drawn as it was at any earlier step. It holds no live variable, and may be read after its search has ended.
 */
public final class RecordedTree {
    public static final int MAX_NODES = 200_000;

    /** Ends a search whose tree has no more room. */
    public static final class Full extends RuntimeException {
        public Full() {
            super(null, null, false, false);
        }

        public Diagnostic at(Place question) {
            return Diagnostic.error(
                            question, "the search was stopped, because its tree has 200,000 nodes, which is the limit")
                    .withNote("If the search does end, ask without the tree to get all of its answers.");
        }
    }

    /** The way from a node to one of its children. The place is that of the rule that was tried; null if none was. */
    record Edge(Supplier<String> label, @Nullable Place place, boolean isInnerSearch) {
        static final Edge PLAIN = of("");

        static Edge of(String label) {
            return new Edge(() -> label, null, false);
        }
    }

    /** What a node shows. */
    record Content(
            Explanation.Kind kind,
            Supplier<String> text,
            @Nullable Place place) {
        static Content of(Explanation.Kind kind, String text) {
            return new Content(kind, () -> text, null);
        }
    }

    /** A node is made with its edge. It has no content until the search gets further, and no note until a call returns. */
    static final class Node {
        final @Nullable Node parent;
        final Edge edge;
        private final int index;

        /** Its position among its parent's children. */
        private final int position;

        private final int madeAt;
        private int changedAt;
        private @Nullable Content content;
        private @Nullable String note;
        private List<Node> children = List.of();

        /** The last rule whose head has matched this claim; null if none has. */
        Probes.@Nullable Rule lastRule;

        private Node(@Nullable Node parent, Edge edge, int index, int madeAt) {
            this.parent = parent;
            this.edge = edge;
            this.index = index;
            this.madeAt = madeAt;
            position = parent == null ? 0 : parent.children.size();
        }

        boolean isEmpty() {
            return content == null;
        }

        boolean isGoal() {
            return content != null && content.kind() == Explanation.Kind.SOURCE;
        }

        boolean isNewerThan(Node other) {
            return index > other.index;
        }

        List<Node> children() {
            return children;
        }
    }

    final Node root = new Node(null, Edge.PLAIN, 0, 0);
    private final List<Node> nodes = new ArrayList<>(List.of(root));
    private final String title;
    private final String subject;
    private final Outline.Style style;
    private int clock;

    RecordedTree(String title, Place question, Outline.Style style) {
        this.title = title;
        this.style = style;
        subject = question.restOfLine();
    }

    boolean isFull() {
        return nodes.size() > MAX_NODES;
    }

    /** Returns every node but the root, in the order in which they were made. */
    List<Node> nodes() {
        return nodes.subList(1, nodes.size());
    }

    Node add(Node parent, Edge edge) {
        Node node = new Node(parent, edge, nodes.size(), ++clock);
        if (parent.children.isEmpty()) {
            parent.children = new ArrayList<>(1);
        }
        parent.children.add(node);
        nodes.add(node);
        return node;
    }

    Node add(Node parent, Edge edge, Content content) {
        return fill(add(parent, edge), content);
    }

    Node fill(Node node, Content content) {
        node.content = content;
        node.changedAt = ++clock;
        return node;
    }

    /** Gives a note to a node that was made with its content. */
    void annotate(Node node, String note) {
        node.note = note;
        node.changedAt = ++clock;
    }

    Outline outline() {
        return new View(clock).outline();
    }

    /** Returns a supplier of the tree as it is now, with the way to a node unfolded. */
    Supplier<Optional<StepSnapshot.Tree>> snapshot(Node current) {
        int time = clock;
        return () -> {
            Outline outline = new View(time).outline();
            Deque<Integer> path = new ArrayDeque<>();
            for (Node each = current; each.parent != null; each = each.parent) {
                path.push(each.position);
            }
            return Optional.of(new StepSnapshot.Tree(outline, outline.reveal(List.copyOf(path))));
        };
    }

    /** The tree as it was at some time. */
    private final class View {
        private final int time;
        private final int[] sizes = new int[nodes.size()];
        private final int[] answers = new int[nodes.size()];

        View(int time) {
            this.time = time;
            // A node is made after its parent, so one pass from the end sums the subtrees.
            for (int i = nodes.size() - 1; i > 0; i--) {
                Node node = nodes.get(i);
                if (node.madeAt <= time) {
                    int parent = requireNonNull(node.parent).index;
                    sizes[parent] += 1 + sizes[i];
                    answers[parent] += answers[i] + (contentOf(node).kind() == Explanation.Kind.ANSWER ? 1 : 0);
                }
            }
        }

        Outline outline() {
            return new Outline(title, subject, style, new Shown(root).parts());
        }

        private Content contentOf(Node node) {
            boolean wasThere = node.changedAt <= time || node.note != null;
            return node.content != null && wasThere ? node.content : Content.of(Explanation.Kind.REMARK, "");
        }

        private final class Shown implements Explanation {
            private final Node node;

            Shown(Node node) {
                this.node = node;
            }

            @Override
            public String text() {
                return contentOf(node).text().get();
            }

            @Override
            public Kind kind() {
                return contentOf(node).kind();
            }

            @Override
            public String note() {
                return node.note != null && node.changedAt <= time ? node.note : "";
            }

            @Override
            public String edge() {
                return node.edge.label().get();
            }

            @Override
            public boolean isInnerSearch() {
                return node.edge.isInnerSearch();
            }

            @Override
            public List<Explanation> parts() {
                return node.children.stream()
                        .takeWhile(child -> child.madeAt <= time)
                        .<Explanation>map(Shown::new)
                        .toList();
            }

            @Override
            public long size() {
                return sizes[node.index];
            }

            @Override
            public long answers() {
                return answers[node.index];
            }

            /** Returns the place of the rule on the node's edge. A leaf without one has the place of the claim above it. */
            @Override
            public @Nullable Place place() {
                Place own = node.edge.place() == null ? contentOf(node).place() : node.edge.place();
                return own != null || node.parent == null
                        ? own
                        : contentOf(node.parent).place();
            }
        }
    }
}
