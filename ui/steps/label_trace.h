#pragma once

#include "core/textbook/best_first.h"
#include "ui/steps/textbook_trace.h"

namespace wayfront {

/// What the searches with a priority queue share.
class LabelTrace : public TextbookTrace {
protected:
    using TextbookTrace::TextbookTrace;

    /// By key.
    static std::vector<VertexId> queueOf(const textbook::Labels& labels);
    /// Each vertex with its key.
    void addQueue(StepPicture& picture, const QString& heading, const textbook::Labels& labels) const;
    /// Any vertex with the least key is right. `labels` are those before the step.
    Question askForNext(const QString& prompt, const textbook::Labels& labels) const;
    /// What an arc offers, and what comes of it. `weight` is the arc's own.
    QString offerSentence(const Event& event, const QString& arc, Cost weight) const;
    QString routeSentence(Cost cost, std::size_t settled) const;

    static std::size_t settledByEither(const textbook::TwoSearches& state);
    void addBothDistances(StepData& data, const std::shared_ptr<const textbook::TwoSearches>& state) const;
};

} // namespace wayfront
