package org.auscult.ui.annotate;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.auscult.model.Annotation;
import org.auscult.model.Family;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.LabelStyle;
import org.auscult.model.Micros;
import org.auscult.model.Span;
import org.auscult.model.Task;
import org.auscult.model.Taxonomy;
import org.auscult.render.timeline.Selection;
import org.auscult.ui.shell.Action;
import org.auscult.ui.timeline.TimelineState;
import org.auscult.workflow.reviewing.ReviewSheet;
import org.jspecify.annotations.Nullable;

/** One action a label. It relabels what is chosen, or marks the selection, the breath in hand or an instant. */
final class LabelActions {
    private final Desk desk;
    private final ProposalActions proposals;
    private final BreathActions breaths;
    private final Tapping tapping;
    private final FamilyActions wholeFamily;
    private List<LabelStyle> styles = List.of();
    private List<Action> actions = List.of();

    LabelActions(Desk desk, ProposalActions proposals, BreathActions breaths, Tapping tapping) {
        this.tapping = tapping;
        wholeFamily = new FamilyActions(desk, proposals);
        this.breaths = breaths;
        this.desk = desk;
        this.proposals = proposals;
        // A menu keeps its keys until it is filled anew, and those of a label that is no longer offered must go.
        desk.sheetProperty().subscribe((before, now) -> {
            if (now != null && (before == null || !now.labels().equals(before.labels()))) {
                desk.session().shell().actionsChanged();
            }
        });
    }

    List<Action> actions() {
        List<LabelStyle> now = desk.sheet().map(ReviewSheet::labels).orElse(Taxonomy.STANDARD.styles());
        if (!now.equals(styles)) {
            styles = now;
            actions = Stream.concat(eachLabel(this::apply).stream(), wholeFamily.actions(now).stream())
                    .toList();
        }
        return actions;
    }

    /** For the menu of a mark, which relabels it even while the sound plays on; null for that of free space. */
    List<Action> forMenuOn(@Nullable Item item) {
        return eachLabel(item == null || desk.task() != Task.EVENTS ? this::apply : label -> relabel(item, label));
    }

    private List<Action> eachLabel(Consumer<Label> work) {
        Set<Family> begun = EnumSet.noneOf(Family.class);
        return desk.sheet().map(ReviewSheet::labels).orElse(Taxonomy.STANDARD.styles()).stream()
                .sorted(Comparator.comparing(style -> style.label().family()))
                .map(style -> {
                    Action action = Action.of(
                                    Action.Group.LABEL, style.label().name(), () -> work.accept(style.label()))
                            .enabledWhen(desk.hasRecording())
                            .atOnce(key -> tapping.tap(style.label(), key) || markedAsHeard(style.label()));
                    if (!style.key().isEmpty()) {
                        action.keys(style.key());
                    }
                    return begun.add(style.label().family()) ? action.startingSection() : action;
                })
                .toList();
    }

    void apply(Label label) {
        TimelineState state = desk.timeline().state();
        Selection selection = state.selection();
        Item chosen = desk.chosen().orElse(null);
        if (desk.task() != Task.EVENTS) {
            Answers.toggle(desk, label);
        } else if (chosen != null && isMeant(chosen, label)) {
            relabel(chosen, label);
        } else if (selection != null) {
            draw(Finding.event(label, selection.span()).withBand(selection.band()));
        } else if (chosen == null && breaths.takes(label)) {
            breaths.label(label);
        } else if (canBeInstant(label) && (chosen == null || hasListenedOn())) {
            markInstant(label);
        } else if (chosen != null) {
            desk.session()
                    .say("Nothing was changed. To make this "
                            + chosen.finding().label().name() + " " + label.name()
                            + ", click it or hear it again with R first. To mark another sound, drag over it.");
        } else if (label.equals(Label.INSPIRATION) || label.equals(Label.EXPIRATION)) {
            desk.session()
                    .say("Play with Space and tap I and E as you listen, or drag over the " + label.name() + " first.");
        } else {
            desk.session().say("Drag over the sound first, then choose " + label.name() + ".");
        }
    }

    /**
     * Whether the label is for the item in hand. What the program put forward takes only another name in its own family,
     * and only while it is what the user is hearing. Their own choice holds, unless they tap a sound while listening on.
     */
    private boolean isMeant(Item chosen, Label label) {
        TimelineState state = desk.timeline().state();
        if (state.choice() == TimelineState.Choice.OFFERED) {
            return !hasListenedOn() && chosen.finding().family() == label.family();
        }
        return !(canBeInstant(label)
                && (state.isChosenPassed()
                        || desk.transport().playsOn() && chosen.finding().family() == Family.PHASE));
    }

    private boolean hasListenedOn() {
        return desk.transport().playsOn() || desk.timeline().state().isChosenPassed();
    }

    private static boolean canBeInstant(Label label) {
        return label.family() == Family.CRACKLE || label.family() == Family.OTHER;
    }

    /** Returns whether the key was tapped for a sound as it went by. What the user has dragged over comes first. */
    private boolean markedAsHeard(Label label) {
        boolean tapped = canBeInstant(label)
                && desk.task() == Task.EVENTS
                && desk.transport().playsOn()
                && desk.timeline().state().selection() == null
                && desk.chosen().filter(item -> isMeant(item, label)).isEmpty();
        if (tapped) {
            markInstant(label);
        }
        return tapped;
    }

    /** It is not chosen afterwards, so that the key can be tapped for each crackle as it is heard. */
    private void markInstant(Label label) {
        TimelineState state = desk.timeline().state();
        Span instant = Span.at(state.playheadMicros() == null ? state.cursorMicros() : tapping.heardMicros());
        desk.edit(reviewing -> reviewing.draw(Finding.event(label, instant)), this::report);
    }

    private void relabel(Item item, Label label) {
        if (item instanceof Item.Proposed proposed) {
            proposals.relabel(proposed.proposal(), label);
        } else {
            desk.amend(
                    item,
                    "relabel as " + label.name(),
                    annotation -> annotation.withFinding(annotation.finding().withLabel(label)));
        }
    }

    /** A span drawn in a lane takes its family's usual label, or the protocol's first. Phases take turns. */
    void drawIn(Family family, Span span) {
        boolean afterInspiration = desk.annotations().stream()
                .filter(earlier -> earlier.label().family() == Family.PHASE
                        && earlier.span().startMicros() < span.startMicros())
                .reduce((first, second) -> second)
                .filter(last -> last.label().equals(Label.INSPIRATION))
                .isPresent();
        Label usual =
                switch (family) {
                    case PHASE -> afterInspiration ? Label.EXPIRATION : Label.INSPIRATION;
                    case CONTINUOUS -> Label.WHEEZE;
                    case CRACKLE -> Label.CRACKLE;
                    case BREATH_SOUND -> Label.NORMAL;
                    case OTHER -> Label.ARTEFACT;
                };
        desk.sheet().stream()
                .flatMap(sheet -> sheet.labels().stream())
                .map(LabelStyle::label)
                .filter(label -> label.family() == family && desk.task() == Task.EVENTS)
                .min(Comparator.comparing(label -> !label.equals(usual)))
                .ifPresent(label -> draw(Finding.event(label, span)));
    }

    private void draw(Finding finding) {
        desk.edit(reviewing -> reviewing.draw(finding), drawn -> {
            desk.highlight(new Item.Own(drawn));
            desk.timeline().state().setChoice(TimelineState.Choice.DRAWN);
            report(drawn);
        });
    }

    private void report(Annotation drawn) {
        desk.session()
                .say(String.format(
                        Locale.ROOT,
                        "Marked %s at %.3f s.",
                        drawn.label().name(),
                        Micros.toSeconds(drawn.span().startMicros())));
    }
}
