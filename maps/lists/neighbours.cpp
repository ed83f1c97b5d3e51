#include "neighbours.h"

#include "maps/lists/adjacency_lists.h"
#include "maps/lists/data_lines.h"
#include "maps/text/column_names.h"
#include "maps/text/words.h"

#include <QRegularExpression>

namespace wayfront {

namespace {

using NeighbourList = std::vector<Neighbour>;
using Heads = std::unordered_set<std::string_view>;

/// Weights that brackets, a colon or an equals sign mark as such. Nothing unless that is all of the text.
std::optional<NeighbourList> markedWeights(std::string_view text)
{
    if (text.find_first_of("([:=") == std::string_view::npos)
        return std::nullopt;
    static const QRegularExpression item(
        QStringLiteral(
            R"([\s,;]*(?|\(\s*%1,\s*%2\s*\)|%1[(\[]\s*(?:\w+\s*[=:]\s*)?"?%2"?\s*[)\]]|%1[:=]\s*%2)[\s,;]*)")
            .arg(R"(([^,;:=()\[\]]++))", R"(([-−–+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))"));
    const QString all = toQString(text);
    NeighbourList neighbours;
    for (qsizetype done = 0; done < all.size();) {
        const QRegularExpressionMatch match =
            item.match(all, done, QRegularExpression::NormalMatch,
                       QRegularExpression::AnchorAtOffsetMatchOption |
                           QRegularExpression::DontCheckSubjectStringMatchOption);
        if (!match.hasMatch())
            return std::nullopt;
        neighbours.push_back({std::string(unquoted(trimmed(match.captured(1).toStdString()))),
                              match.captured(2).toStdString()});
        done = match.capturedEnd();
    }
    return neighbours;
}

/// As labels and numbers in turn. A label may be several words. Nothing if the text is not so.
std::optional<NeighbourList> alternating(std::string_view text)
{
    NeighbourList neighbours;
    std::string label;
    for (const std::string_view item : splitWords(text, ",;")) {
        if (!label.empty() && !isNumber(firstWord(item)))
            return std::nullopt;
        for (const std::string_view word : splitWords(item)) {
            if (!label.empty() && isNumber(word))
                neighbours.push_back({std::string(unquoted(std::exchange(label, {}))), std::string(word)});
            else if (isNumber(label))
                return std::nullopt;
            else
                label.append(label.empty() ? "" : " ").append(word);
        }
    }
    return label.empty() ? std::optional(neighbours) : std::nullopt;
}

/// "B 3" is a neighbour and its weight, unless 3 is a vertex, or labels are like "Room 3".
bool wordsWithWeights(const NeighbourList& pairs, std::string_view head, const Heads& heads)
{
    const auto words = splitWords(head);
    const bool numbered = words.size() > 1 && isNumber(words.back());
    return !numbered && std::ranges::none_of(pairs, [&](const Neighbour& each) {
        return isNumber(each.label) || heads.contains(each.weight) ||
               heads.contains(each.label + ' ' + each.weight);
    });
}

/// "2,5 3,7" and "2 5, 3 7" part their pairs in one way and their halves in another.
bool groupsPairs(std::string_view text, const NeighbourList& pairs)
{
    return pairs.size() > 1 &&
           (splitWords(text).size() == pairs.size() || splitWords(text, ",;").size() == pairs.size());
}

NeighbourList plain(std::string_view text, const Heads& heads, bool byCommas)
{
    const auto isLabel = [&](std::string_view word) {
        return heads.contains(word) || isNumber(word) || word.size() == 1;
    };
    NeighbourList neighbours;
    for (const std::string_view item : splitWords(text, ",;\t")) {
        const auto words = splitWords(item);
        const bool whole = heads.contains(unquoted(item)) ||
                           (unquoted(item) != item && std::ranges::count(item, item.front()) == 2) ||
                           (byCommas && !std::ranges::all_of(words, isLabel));
        for (const std::string_view word : whole ? std::vector{item} : words) {
            const bool endMark =
                word == "-" || word == "/" || word == "∅" || isAmong({"null", "nil", "none"}, word);
            if (word != "->" && word != "→" && (!endMark || heads.contains(word)))
                neighbours.push_back({std::string(unquoted(word))});
        }
    }
    return neighbours;
}

std::string_view withoutBrackets(std::string_view text)
{
    while (text.ends_with(',') || text.ends_with(';'))
        text = trimmed(text.substr(0, text.size() - 1));
    const bool enclosed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('{') && text.ends_with('}'));
    return enclosed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

} // namespace

bool isStrayToken(std::string_view word)
{
    const auto unbalanced = [word](char open, char close) {
        return std::ranges::count(word, open) != std::ranges::count(word, close);
    };
    return word.find_first_not_of("-<>=#:;,|{}[]()") == std::string_view::npos ||
           word.find("->") != std::string_view::npos || word == "→" || word.ends_with(':') ||
           word.ends_with(';') || word.ends_with(',') || unbalanced('(', ')') || unbalanced('[', ']') ||
           unbalanced('{', '}');
}

bool parseNeighbours(AdjacencyLists& lists, std::span<const std::string_view> texts, BarePairs pairs,
                     const QString& fileName, const Task& task)
{
    const Heads heads = headsOf(lists);
    // The rows whose numbers may be weights, which is decided for all of them together.
    std::vector<std::pair<std::size_t, NeighbourList>> undecided;
    bool allArePairs = true;
    bool onePairEach = true;
    bool evident = false;
    // After an arrow there is mostly one vertex, so spaces there are likely to be inside its label.
    const bool byCommas =
        pairs != BarePairs::neighbours || std::ranges::any_of(texts, [](std::string_view text) {
            return withoutBrackets(text).find(',') != std::string_view::npos;
        });
    for (std::size_t row = 0; row < lists.size(); ++row) {
        task.throwIfStopped();
        const std::string_view text = withoutBrackets(texts[row]);
        std::optional<NeighbourList> weighted = markedWeights(text);
        const bool marked = weighted.has_value();
        weighted = marked ? std::move(weighted) : alternating(text);
        if (weighted && (marked || wordsWithWeights(*weighted, lists[row].head, heads))) {
            evident = evident || !weighted->empty();
            lists[row].neighbours = std::move(*weighted);
            continue;
        }
        lists[row].neighbours = plain(text, heads, byCommas);
        if (!weighted || lists[row].neighbours.size() < 2) {
            allArePairs = allArePairs && lists[row].neighbours.empty();
            continue;
        }
        onePairEach = onePairEach && weighted->size() == 1;
        evident = evident || groupsPairs(text, *weighted) ||
                  std::ranges::any_of(*weighted, [&](const Neighbour& each) {
                      return !parseInteger(each.weight) && !heads.contains(each.weight);
                  });
        undecided.emplace_back(row, std::move(*weighted));
    }

    const bool weights = pairs == BarePairs::weights ||
                         (allArePairs && (evident || (pairs == BarePairs::weightsIfAllAre && onePairEach)));
    for (auto& [row, weighted] : undecided) {
        if (weights)
            lists[row].neighbours = std::move(weighted);
    }
    for (const ListRow& row : lists) {
        for (const Neighbour& each : row.neighbours) {
            if (isStrayToken(each.label))
                throw FileError(fileName, row.line, notAVertexText(each.label));
        }
    }
    return !undecided.empty() && !evident && (allArePairs || pairs != BarePairs::neighbours);
}

} // namespace wayfront
