package tlm.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassroomTest {
    private static final String COUNTING = """
            $topic @down($number) $para @down
            $rule @down(0).
            $rule @down(N) $if $lt(0,N),
              $sub(N,1,M),
              @down(M).
            $end_para
            """;

    @TempDir
    Path folder;

    @Test
    void aProofUnfoldsAndGoesOnToTheNextAnswer() throws Exception {
        try (Player player = new Player(folder, COUNTING)) {
            player.press("F6").type("@down(30)").press("Alt-W").sees(" Why ", "└─@down(30)  (rule, line 3)");
            player.press("End")
                    .sees("[+51] @down(17)  (rule, line 3)")
                    .press("Right End")
                    .sees("$sub(17,1,16)");
            player.press("Home Left").sees("[+90]").press("Enter").finishes("One <answer>.");
        }
    }

    @Test
    void theStepperRunsToABreakpointAndGoesBack() throws Exception {
        try (Player player = new Player(folder, COUNTING)) {
            player.press("F6").type("@down(2)").press("F8").sees("CALL: @down(2)   (in the <question>)");
            player.press("F8").sees("CALL: $lt(0,2)", "N = 2", "Line 3 ");
            player.press("Down Down b")
                    .sees("Line 5 has a breakpoint")
                    .press("r")
                    .sees("CALL: @down(1)", "M = 1");
            player.press("Backspace")
                    .sees("RETURN: $sub(2,1,1)", "step 5 of 6")
                    .press("c")
                    .sees(" Bytecode ", "subtract");
            player.press("r").sees("CALL: @down(1)").press("Esc").finishes("<search> stopped.");
            player.type("typed").sees("@down(2)typed");
            assertThat(player.saved()).isEqualTo(COUNTING);
        }
    }

    @Test
    void completeSearchIsAnOptionThatShows() throws Exception {
        try (Player player = new Player(folder, "$topic @p $para @p $rule @p $if @p. $rule @p. $end_para")) {
            player.press("Alt-O c").sees("═ Complete search ═").ask("@p").finishes("One <answer>.");
        }
    }

    @Test
    void savedWorkOnALessonIsTakenUpAgain() throws Exception {
        Files.writeString(folder.resolve("pets.tlm"), "$topic @pet($name) $para @pet $rule @pet(tom). $end_para");
        try (Player player = new Player(folder, "")) {
            player.press("Alt-K").sees("is not a lesson's");
            player.press("Alt-H l Enter").sees("There is a PETS.TLM").press("g").sees("A first fact");
            player.press("Esc Alt-K").sees("Not yet: 1 of 2", "expected Who->rex");
        }
    }
}
