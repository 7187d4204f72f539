package org.auscult.workflow.gold;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.auscult.agreement.gold.Dispute;
import org.auscult.model.Annotation;
import org.auscult.model.Finding;
import org.auscult.model.Label;
import org.auscult.model.Origin;
import org.auscult.model.Problem;
import org.auscult.model.Rater;
import org.auscult.model.Recording;
import org.auscult.model.Review;
import org.auscult.model.ReviewState;
import org.auscult.model.Settlement;
import org.auscult.study.Edit;
import org.auscult.study.Study;
import org.auscult.study.Tables;
import org.jspecify.annotations.Nullable;

/** What an adjudicator does to one recording's gold. Each call is one undoable edit. Gold is done when no dispute is open. */
public record Adjudication(Study study, Recording recording, Rater adjudicator) {
    /** Takes this rater's mark; if they marked nothing there, that drops it. */
    public void take(Dispute dispute, String rater) {
        dispute.candidate()
                .voteOf(rater)
                .ifPresentOrElse(
                        vote -> settle(
                                dispute,
                                Dispute.Outcome.TAKEN,
                                vote.annotation(),
                                List.of(new Settlement.Source(
                                        rater, vote.annotation().id()))),
                        () -> drop(dispute));
    }

    /** @param label null for the label of most of the marks */
    public void takeMedian(Dispute dispute, @Nullable Label label) {
        Label chosen = Optional.ofNullable(label)
                .or(dispute.candidate()::majorityLabel)
                .orElseThrow(() -> new Problem(
                        "The raters' labels differ. Choose one from the Label menu, or take one rater's mark."));
        settle(
                dispute,
                Dispute.Outcome.MEDIAN,
                dispute.candidate().median(chosen),
                dispute.candidate().sources());
    }

    public void drawAnew(Dispute dispute, Finding finding) {
        settle(
                dispute,
                Dispute.Outcome.DRAWN,
                Annotation.of(finding, Origin.DRAWN),
                dispute.candidate().sources());
    }

    public void drop(Dispute dispute) {
        settle(dispute, Dispute.Outcome.DROPPED, null, List.of());
    }

    /** Settling it again takes the earlier outcome away. */
    private void settle(
            Dispute asShown, Dispute.Outcome outcome, @Nullable Annotation result, List<Settlement.Source> sources) {
        change("settle a dispute", (tables, gold) -> {
            List<Dispute> all = tables.disputes().of(recording.id());
            Dispute dispute = all.stream()
                    .filter(each -> each.id() == asShown.id())
                    .findFirst()
                    .orElseThrow(() -> new Problem("That dispute has just been replaced by a new draft."));
            Optional.ofNullable(dispute.annotationId()).ifPresent(tables.annotations()::delete);
            Set<String> verdicts = new LinkedHashSet<>(gold.verdicts());
            Long madeId = null;
            if (dispute.candidate().verdict()) {
                String disputed =
                        dispute.candidate().majorityLabel().orElseThrow().name();
                verdicts.remove(disputed);
                verdicts.addAll(result == null ? List.of() : List.of(disputed));
            } else if (result != null) {
                madeId = add(tables, gold, result, outcome.id(), sources);
            }
            tables.disputes().settle(dispute.id(), outcome, adjudicator.name(), madeId);
            boolean othersOpen = all.stream().anyMatch(other -> other.isOpen() && other.id() != dispute.id());
            tables.reviews()
                    .put(gold.withVerdicts(List.copyOf(verdicts))
                            .withState(othersOpen ? ReviewState.IN_PROGRESS : ReviewState.DONE));
        });
    }

    /** Adds a sound that no dispute is about. */
    public void draw(Finding finding) {
        change(
                "draw gold",
                (tables, gold) ->
                        add(tables, gold, Annotation.of(finding, Origin.DRAWN), Dispute.Outcome.DRAWN.id(), List.of()));
    }

    /** It keeps its sources, and is now settled by this adjudicator. */
    public void amend(long annotationId, UnaryOperator<Finding> amendment) {
        change(
                "change gold",
                (tables, gold) -> tables.annotations().byId(gold, annotationId).ifPresent(annotation -> {
                    Settlement before = tables.settlements().of(gold).get(annotationId);
                    tables.annotations().update(annotation.withFinding(amendment.apply(annotation.finding())));
                    tables.settlements()
                            .put(
                                    annotationId,
                                    new Settlement(
                                            adjudicator.name(),
                                            "amended",
                                            before == null ? List.of() : before.sources()));
                }));
    }

    public void delete(long annotationId) {
        change(
                "delete gold",
                (tables, gold) -> tables.annotations().byId(gold, annotationId).ifPresent(annotation -> {
                    tables.annotations().delete(annotationId);
                    tables.disputes().of(recording.id()).stream()
                            .filter(dispute -> Objects.equals(dispute.annotationId(), annotationId))
                            .forEach(dispute -> tables.disputes()
                                    .settle(dispute.id(), Dispute.Outcome.DROPPED, adjudicator.name(), null));
                }));
    }

    private long add(Tables tables, Review gold, Annotation annotation, String how, List<Settlement.Source> sources) {
        long id = tables.annotations().add(gold, annotation).id();
        tables.settlements().put(id, new Settlement(adjudicator.name(), how, sources));
        return id;
    }

    private void change(String description, BiConsumer<Tables, Review> work) {
        study.change(Edit.by(adjudicator, description).on(recording.id()), tables -> {
            Review gold = tables.reviews().of(recording.id(), Rater.GOLD.id(), 1);
            if (gold.state() == ReviewState.NOT_STARTED) {
                throw new Problem("This recording has no gold to change yet. Draft the gold first.");
            }
            work.accept(tables, gold);
        });
    }
}
