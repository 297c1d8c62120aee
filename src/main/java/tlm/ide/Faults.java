package tlm.ide;

import java.util.List;
import java.util.Map;
import tlm.session.Diagnostic;
import tlm.session.Place;
import tlm.session.Source;

/** Shows errors and warnings at their places. */
final class Faults {
    private final Desktop desktop;
    private Map<Source, EditorWindow> windows = Map.of();

    Faults(Desktop desktop) {
        this.desktop = desktop;
    }

    void setSources(Source description, Source question) {
        windows = Map.of(description, desktop.description, question, desktop.question);
    }

    void showWarning(Diagnostic warning) {
        show("Warning: ", warning);
    }

    /** Only the first, since mending it often mends the rest. */
    void showErrors(List<Diagnostic> diagnostics) {
        List<Diagnostic> errors =
                diagnostics.stream().filter(Diagnostic::isError).toList();
        if (!errors.isEmpty()) {
            desktop.addToAnswers(errors.get(0).message());
            show(errors.size() == 1 ? "Error: " : "Error 1 of " + errors.size() + ": ", errors.get(0));
        }
    }

    private void show(String heading, Diagnostic diagnostic) {
        Place place = diagnostic.place();
        EditorWindow window = windows.get(place.source());
        desktop.activate(window == null ? desktop.description : window);
        if (window != null) {
            window.editor().moveTo(window.editor().text().at(place.offset()));
        }
        String elsewhere = window == null ? place.label() + ":" + place.column() + ": " : "";
        desktop.say(heading + elsewhere + diagnostic.explanation());
    }
}
