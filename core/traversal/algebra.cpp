#include "algebra.h"

#include "core/support/core_text.h"

#include <cmath>
#include <stdexcept>

namespace wayfront {
namespace {

constexpr std::size_t mostStatesKept = 24;

} // namespace

StateHistory::StateHistory(const Graph& graph, std::shared_ptr<const TraversalRecording> recording,
                           const AlgebraOptions& options, const Task& task,
                           const std::function<void(const Sweep&)>& onSweep)
    : recording_(std::move(recording)), options_(options), terms_(graph.vertexCount()),
      stride_(recording_->iterations() / mostStatesKept + 1), cancels_(graph.vertexCount())
{
    if (recording_->traversal() == Traversal::dfs)
        throw std::invalid_argument("DFS has no state vector");
    if (!std::isfinite(options.d) || options.d <= 0)
        throw CoreError<>(CoreText::tr("d must be greater than 0"));

    for (std::size_t number = 0; number < graph.vertexCount(); ++number) {
        const VertexId tail = recording_->rules().numbering.vertexAt(number);
        for (const Link link : graph.outgoing()[tail]) {
            std::vector<VertexId>& terms = terms_[link.neighbour];
            if (link.neighbour != tail && (terms.empty() || terms.back() != tail))
                terms.push_back(tail);
        }
    }
    for (std::size_t place = 0; place < recording_->visits().size(); ++place) {
        if (recording_->visits()[place].move == Move::start)
            startPlaces_.push_back(place);
    }

    Sweep sweep{.computed = StateVector(graph.vertexCount())};
    sweep.computed[recording_->start()] = WideNumber(options.d);
    kept_.push_back(sweep.computed);
    while (sweep.iteration < recording_->iterations()) {
        task.report(static_cast<double>(sweep.iteration) / static_cast<double>(recording_->iterations()));
        advance(sweep);
        for (const Visit& visit : recording_->frontier(sweep.iteration)) {
            cancels_[visit.vertex] = sweep.computed[visit.vertex].isZero();
            if (cancels_[visit.vertex])
                cancellations_.push_back(visit.vertex);
        }
        if (sweep.iteration % stride_ == 0)
            kept_.push_back(sweep.after());
        if (onSweep)
            onSweep(sweep);
    }
}

std::size_t StateHistory::sourcePlace(std::size_t iteration) const
{
    return *std::prev(std::ranges::lower_bound(startPlaces_, recording_->reachedAfter(iteration)));
}

std::size_t StateHistory::firstUnmasked(std::size_t iteration) const
{
    return std::max(sourcePlace(iteration),
                    options_.masking && iteration > 0 ? recording_->reachedBefore(iteration - 1) : 0);
}

bool StateHistory::isFresh(VertexId term, VertexId vertex) const
{
    const TraversalRules& rules = recording_->rules();
    return followsChains(rules.traversal) &&
           rules.numbering.numberOf(term) < rules.numbering.numberOf(vertex);
}

void StateHistory::advance(Sweep& sweep) const
{
    sweep.before = sweep.after();
    sweep.computed = sweep.before;
    sweep.regularised.clear();
    const std::size_t iteration = ++sweep.iteration;
    const std::size_t source = sourcePlace(iteration);
    const std::size_t first = firstUnmasked(iteration);
    const std::size_t end = recording_->reachedAfter(iteration);

    if (source == recording_->reachedBefore(iteration)) {
        sweep.computed[recording_->visits()[source].vertex] = WideNumber(options_.d);
    } else {
        const double sign = recording_->traversal() == Traversal::unsignedCcs ? 1 : -1;
        const WideNumber factor(sign * options_.d);
        const WideNumber b(sign);
        // Reading the vector that is being written is all that sets Gauss-Seidel apart from Jacobi.
        const StateVector& read = followsChains(recording_->traversal()) ? sweep.computed : sweep.before;
        for (std::size_t number = 0; number < terms_.size(); ++number) {
            const VertexId vertex = recording_->rules().numbering.vertexAt(number);
            const std::size_t place = recording_->placeOf(vertex);
            if (place < first || place >= end)
                continue;
            WideNumber sum = place == source ? b : WideNumber();
            for (const VertexId term : terms_[vertex])
                sum = sum + read[term];
            sweep.computed[vertex] = sum * factor;
        }
    }

    if (options_.regulariseEvery > 0 && iteration % options_.regulariseEvery == 0) {
        const WideNumber divisor = WideNumber(options_.d).power(options_.regulariseEvery);
        sweep.regularised = sweep.computed;
        for (WideNumber& value : sweep.regularised)
            value = value / divisor;
    }
}

Sweep StateHistory::sweep(std::size_t iteration, const Task& task) const
{
    iteration = std::min(iteration, recording_->iterations());
    const std::size_t nearest = iteration == 0 ? 0 : (iteration - 1) / stride_;
    Sweep sweep{nearest * stride_, StateVector(terms_.size()), kept_[nearest], {}};
    while (sweep.iteration < iteration) {
        task.throwIfStopped();
        advance(sweep);
    }
    return sweep;
}

Equation StateHistory::equation(const Sweep& sweep, VertexId vertex) const
{
    const std::size_t source = sourcePlace(sweep.iteration);
    Equation equation{.atSource = recording_->placeOf(vertex) == source, .result = sweep.computed[vertex]};
    if (recording_->placeOf(vertex) < firstUnmasked(sweep.iteration)) {
        equation.kind = Equation::Kind::masked;
    } else if (source == recording_->reachedBefore(sweep.iteration)) {
        equation.kind = Equation::Kind::start;
    } else {
        for (const VertexId term : terms_[vertex]) {
            const bool fresh = isFresh(term, vertex);
            equation.terms.push_back({term, (fresh ? sweep.computed : sweep.before)[term], fresh});
        }
    }
    return equation;
}

} // namespace wayfront
