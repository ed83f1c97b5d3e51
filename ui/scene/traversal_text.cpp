#include "traversal_text.h"

#include "ui/text/format.h"

namespace wayfront {
namespace {

constexpr std::size_t mostTermsShown = 12;

QString componentSymbol(const QString& name, bool fresh)
{
    QString symbol = fresh ? "x′" : "x";
    if (name.size() > 3 ||
        !std::ranges::all_of(name, [](QChar letter) { return letter >= '0' && letter <= '9'; }))
        return symbol + '[' + name + ']';
    for (const QChar digit : name)
        symbol += QChar(0x2080 + digit.digitValue());
    return symbol;
}

QString sumOf(QStringList terms)
{
    if (std::cmp_greater(terms.size(), mostTermsShown))
        terms = terms.first(mostTermsShown - 1) << QStringLiteral("…");
    return terms.isEmpty() ? QStringLiteral("0") : terms.join(" + ").replace("+ −", "− ");
}

QString visitSentence(const TraversalStudy& study, const TraversalRecording& recording, const Visit& visit,
                      const QString& iteration)
{
    const QString name = study.nameOf(visit.vertex);
    if (visit.move == Move::start)
        return (visit.vertex == recording.start() ? Tr::tr("Iteration %1: start at %2")
                                                  : Tr::tr("Iteration %1: another component starts at %2"))
            .arg(iteration, name);
    const QString from = study.nameOf(study.graph->arc(visit.by).tail);
    return (visit.move == Move::hop ? Tr::tr("Iteration %1: a hop from %2 to %3")
                                    : Tr::tr("Iteration %1: the chain rises from %2 to %3"))
        .arg(iteration, from, name);
}

} // namespace

QString traversalName(Traversal traversal)
{
    return std::array{
        Tr::tr("BFS"),    Tr::tr("CCS"),          Tr::tr("DFS"),
        Tr::tr("Jacobi"), Tr::tr("Gauss-Seidel"), Tr::tr("Unsigned CCS")}[static_cast<std::size_t>(
        traversal)];
}

QString formatWide(WideNumber value)
{
    const QString text = toQString(value.text(4));
    QString shown = text.section('e', 0, 0).replace("-", "−");
    if (!text.contains('e'))
        return shown;
    shown += "·10";
    for (const QChar letter : QString::number(text.section('e', 1).toLongLong()))
        shown += letter == '-' ? QChar(u'⁻') : QStringView(u"⁰¹²³⁴⁵⁶⁷⁸⁹")[letter.digitValue()];
    return shown;
}

QStringList traversalPseudocode(Traversal traversal)
{
    if (isAlgebraic(traversal)) {
        const bool negated = traversal != Traversal::unsignedCcs;
        return {negated ? Tr::tr("solve x(v) / d + Σ x(neighbour) = b(v)")
                        : Tr::tr("solve x(v) / d − Σ x(neighbour) = b(v)"),
                ' ' + Tr::tr("where b is 1 at the start, and else 0"),
                traversal == Traversal::jacobi ? Tr::tr("repeat: find each x′(v) from the old x")
                                               : Tr::tr("repeat: find each x′(v) from the newest x"),
                Tr::tr("until no new vertex is reached")};
    }
    if (traversal == Traversal::dfs)
        return {
            Tr::tr("visit the start"), Tr::tr("repeat"), ' ' + Tr::tr("visit the lowest unvisited neighbour"),
            ' ' + Tr::tr("if there is none, back up until there is"), Tr::tr("until there is no way left")};
    QStringList lines{Tr::tr("frontier ← the start"), Tr::tr("repeat"),
                      ' ' + Tr::tr("hop to every unvisited neighbour of the frontier")};
    if (traversal == Traversal::ccs)
        lines << ' ' + Tr::tr("from each, follow every chain of rising numbers");
    return lines << ' ' + Tr::tr("frontier ← all that was newly reached")
                 << Tr::tr("until the frontier is empty");
}

int traversalLine(const TraversalRecording& recording, const TraversalMoment& moment)
{
    const auto last = static_cast<int>(traversalPseudocode(recording.traversal()).size()) - 1;
    if (moment.finished)
        return last;
    const Visit& visit = recording.visits()[moment.reached - 1];
    if (visit.move == Move::start)
        return 0;
    if (recording.traversal() == Traversal::dfs || isAlgebraic(recording.traversal()))
        return 2;
    return !moment.visit ? last - 1 : visit.move == Move::hop ? 2 : 3;
}

QString traversalSentence(const TraversalStudy& study, std::size_t pane, const TraversalMoment& moment)
{
    const TraversalRecording& recording = *study.recordings[pane];
    if (moment.finished)
        return Tr::tr("Finished: reached %1 of %2")
            .arg(formatCount(moment.reached), formatCount(study.graph->vertexCount()));
    const QString iteration = formatCount(moment.iteration);
    if (moment.visit)
        return visitSentence(study, recording, *moment.visit, iteration);
    return Tr::tr("Iteration %1: %2 in the frontier, %3 reached")
        .arg(iteration, formatCount(moment.reached - moment.visited), formatCount(moment.reached));
}

QString traversalVerdict(const TraversalStudy& study)
{
    const TraversalRecording& left = *study.recordings.front();
    const TraversalRecording& right = *study.recordings.back();
    if (left.iterations() == 0)
        return Tr::tr("Nothing can be reached from here. Choose another start.");
    QStringList sentences{
        Tr::tr("Both reach %1 of %n (vertex|vertices).", nullptr, study.graph->vertexCount())
            .arg(formatCount(left.visits().size()))};
    const auto [quick, slow] =
        left.iterations() < right.iterations() ? std::pair(&left, &right) : std::pair(&right, &left);
    if (quick->iterations() == slow->iterations())
        sentences << Tr::tr("Both take %n iteration(s).", nullptr, left.iterations());
    else
        sentences << Tr::tr("%1 takes %n iteration(s), and %2 only %3.", nullptr, slow->iterations())
                         .arg(traversalName(slow->traversal()), traversalName(quick->traversal()),
                              formatCount(quick->iterations()));
    if (left.rules().allComponents)
        sentences << Tr::tr("They find %n component(s).", nullptr, left.components());
    for (const auto& history : study.histories) {
        if (history && !history->cancellations().empty()) {
            const std::size_t count = history->cancellations().size();
            const std::size_t first = history->recording().iterationOfPlace(
                history->recording().placeOf(history->cancellations().front()));
            sentences << Tr::tr("Signed terms cancel at %n (vertex,|vertices, first) in iteration %1.",
                                nullptr, count)
                             .arg(formatCount(first));
            break;
        }
    }
    return sentences.join(' ');
}

ResultColumn iterationColumn()
{
    return ResultColumn::numbers("#", [](std::size_t row) { return static_cast<double>(row); }, formatNumber);
}

ResultColumn frontierColumn(const std::shared_ptr<const TraversalStudy>& study, std::size_t pane, bool listed)
{
    const auto& recording = study->recordings[pane];
    ResultColumn column{traversalName(recording->traversal())};
    column.text = [study, recording, listed](std::size_t row) {
        if (!listed)
            return row > recording->iterations() ? QString() : formatCount(recording->frontier(row).size());
        QStringList names;
        for (const VertexId vertex : recording->sortedFrontier(row))
            names << study->nameOf(vertex);
        return names.join(", ");
    };
    if (!listed)
        column.value = [recording](std::size_t row) {
            return static_cast<double>(recording->frontier(row).size());
        };
    return column;
}

QString equationText(const TraversalStudy& study, std::size_t pane, const Sweep& sweep, VertexId vertex)
{
    const StateHistory& history = *study.histories[pane];
    const Equation equation = history.equation(sweep, vertex);
    const QString own = componentSymbol(study.nameOf(vertex), sweep.iteration > 0);
    const QString d = formatWide(WideNumber(history.options().d));
    if (equation.kind == Equation::Kind::masked)
        return Tr::tr("%1 = %2\nIt is masked, and keeps its value.").arg(own, formatWide(equation.result));
    if (equation.kind == Equation::Kind::start)
        return (equation.atSource ? Tr::tr("%1 = d = %2\nThe rest start at 0.").arg(own, d)
                                  : Tr::tr("%1 = 0\nOnly the start has a value.").arg(own));

    const bool negated = history.recording().traversal() != Traversal::unsignedCcs;
    QStringList symbols;
    QStringList numbers;
    if (equation.atSource) {
        symbols << (negated ? "−b" : "b");
        numbers << (negated ? "−1" : "1");
    }
    for (const Equation::Term& term : equation.terms) {
        symbols << componentSymbol(study.nameOf(term.vertex), term.fresh);
        numbers << formatWide(term.value);
    }
    const QString shape = negated ? "(%1) · (−%2)" : "(%1) · %2";
    QString text = own + " = " + shape.arg(sumOf(symbols), "d") + "\n= " + shape.arg(sumOf(numbers), d) +
                   "\n= " + formatWide(equation.result);
    if (history.cancels(vertex) &&
        history.recording().iterationOfPlace(history.recording().placeOf(vertex)) == sweep.iteration)
        text += '\n' + Tr::tr("It is reached, and yet 0: the paper's test would miss it.");
    if (!sweep.regularised.empty())
        text += '\n' + Tr::tr("Regularised, it is %1.").arg(formatWide(sweep.regularised[vertex]));
    return text;
}

} // namespace wayfront
