package org.auscult.ui.annotate;

import java.util.List;
import java.util.Optional;
import org.auscult.model.Label;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.render.timeline.Lane;
import org.auscult.ui.timeline.TimelineState;

/** A label as the answer for a given breath or for the whole recording. Giving it again takes it back. */
final class Answers {
    static final Lane BREATH_LANE = Lane.titled("breaths", "Breaths");

    private Answers() {}

    static String breathKey(int place) {
        return "breath-" + place;
    }

    static List<Span> breaths(Desk desk) {
        return desk.sheet().map(sheet -> sheet.briefing().breaths()).orElse(List.of());
    }

    /** The given breath that is chosen, selected or under the cursor. Where two meet, the later. */
    static Optional<Span> breathInHand(Desk desk) {
        TimelineState state = desk.timeline().state();
        long micros = state.focus().map(focus -> focus.span().middleMicros()).orElse(state.cursorMicros());
        return breaths(desk).stream().filter(breath -> breath.contains(micros)).reduce((first, second) -> second);
    }

    static boolean isGiven(Desk desk, Label label) {
        if (desk.task() == Task.BREATHS) {
            return breathInHand(desk)
                    .filter(breath -> desk.annotations().stream()
                            .anyMatch(annotation -> annotation.span().equals(breath)
                                    && annotation.label().equals(label)))
                    .isPresent();
        }
        return desk.sheet()
                .filter(sheet -> sheet.review().verdicts().contains(label.name()))
                .isPresent();
    }

    static void toggle(Desk desk, Label label) {
        if (desk.task() == Task.BREATHS) {
            breathInHand(desk)
                    .ifPresentOrElse(
                            breath -> desk.change(reviewing -> reviewing.toggleOnBreath(breath, label), () -> {}),
                            () -> desk.session().say("Choose a breath first: D goes to the next one."));
        } else {
            desk.change(reviewing -> reviewing.toggleVerdict(label), () -> {});
        }
    }
}
