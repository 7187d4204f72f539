package org.auscult.ui.annotate;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.auscult.workflow.preferences.UserSettings;

/** What the rater has asked to see on the desk. */
final class DeskSwitches {
    private static final String EMPTY_LANES_SETTING = "display.empty-lanes";

    final BooleanProperty gold = new SimpleBooleanProperty();
    final BooleanProperty withdrawn = new SimpleBooleanProperty();
    final BooleanProperty byBreath = new SimpleBooleanProperty();
    final BooleanProperty emptyLanes = new SimpleBooleanProperty();

    /** @param layOut runs after each change, once the state has it */
    DeskSwitches(UserSettings settings, DeskState state, Runnable layOut) {
        emptyLanes.set(settings.get(EMPTY_LANES_SETTING).map(Boolean::valueOf).orElse(false));
        emptyLanes.subscribe((before, now) -> settings.set(EMPTY_LANES_SETTING, now.toString()));
        withdrawn.subscribe((before, now) -> state.showWithdrawn(now));
        byBreath.subscribe((before, now) -> state.goByBreath(now));
        List.of(gold, withdrawn, byBreath, emptyLanes).forEach(each -> each.subscribe((before, now) -> layOut.run()));
    }
}
