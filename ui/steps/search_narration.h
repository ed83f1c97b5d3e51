#pragma once

#include "ui/steps/search_recording.h"

namespace wayfront {

/// A search in words.
class SearchNarration {
public:
    explicit SearchNarration(const SearchRecording& recording) : run_(recording) {}

    QStringList pseudocode() const;
    StepText text(const SearchEvent& event) const;

    QString cost(Cost ticks) const;
    QString resource(Cost ticks) const;
    /// ALT's lower bound on what is left from a vertex, and the landmark that gives it.
    Cost bound(VertexId vertex) const;
    VertexId winner(VertexId vertex) const;
    QString name(VertexId vertex) const;

private:
    StepText dijkstraText(const SearchEvent& event) const;
    StepText altText(const SearchEvent& event) const;
    StepText treeText(const SearchEvent& event) const;
    StepText prunedText(const SearchEvent& event) const;
    QString outcome() const;
    QString arcName(const SearchEvent& event) const;
    Cost limit() const { return run_.route.resources.front().limit; }

    const SearchRecording& run_;
};

} // namespace wayfront
