#include "rows.h"

#include "maps/text/words.h"

#include <map>

namespace wayfront {
namespace {

/// A row that begins with one must not pass for a comment.
bool beginsWithSpreadsheetError(std::string_view line)
{
    return std::ranges::any_of(std::array{"#N/A", "#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"},
                               [line](const char* error) { return line.starts_with(error); });
}

/// Excel's way to name the separator, on the first line.
bool declaresSeparator(std::string_view line)
{
    return line.size() == 5 && (line.starts_with("sep=") || line.starts_with("SEP="));
}

std::size_t separatorsIn(std::string_view line, char separator)
{
    std::size_t count = 0;
    bool inQuotes = false;
    char previous = ' ';
    for (const char letter : separator == ' ' ? trimmed(line) : line) {
        inQuotes ^= letter == '"';
        const char seen = separator == ' ' && letter == '\t' ? ' ' : letter;
        count += !inQuotes && seen == separator && (separator != ' ' || previous != ' ');
        previous = seen;
    }
    return count;
}

/// The separator that the most lines have the same number of.
char findSeparator(std::string_view text)
{
    std::vector<std::string_view> sample;
    while (!text.empty() && sample.size() < 200) {
        const std::string_view line = takeLine(text);
        if (sample.empty() && declaresSeparator(line))
            return line.back();
        if (!trimmed(line).empty() && !isComment(trimmed(line)))
            sample.push_back(line);
    }

    // The spaces of a title must not outvote the tabs of the table below it.
    const auto tabbed = [](std::string_view line) { return line.find('\t') != std::string_view::npos; };
    if (sample.size() > 2 && !parseReal(firstWord(sample.front())) &&
        std::all_of(sample.begin() + 1, sample.end(), tabbed) && !tabbed(sample.front()))
        sample.erase(sample.begin());

    char best = ',';
    double bestScore = 0;
    // Commas also mark decimals, and spaces part words, so they must do better than the others to win.
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        std::map<std::size_t, std::size_t> linesByCount;
        for (const std::string_view line : sample) {
            if (const std::size_t count = separatorsIn(line, separator))
                ++linesByCount[count];
        }
        // Rows may be ragged, so any line that has the separator counts, and agreement only adds to it.
        double score = 0;
        std::size_t agreeing = 0;
        for (const auto& [count, lines] : linesByCount) {
            score += static_cast<double>(lines);
            agreeing = std::max(agreeing, lines);
        }
        score += separator == ' ' ? 0 : static_cast<double>(agreeing) * 1e-3;
        if (score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    // In "1 2 0,5" the only comma is a decimal one.
    const auto spacedNumbers = [](std::string_view line) {
        const auto words = splitWords(line);
        return words.size() > 2 && parseInteger(words[0]) && parseInteger(words[1]);
    };
    return best == ',' && std::ranges::all_of(sample, spacedNumbers) ? ' ' : best;
}

} // namespace

bool isComment(std::string_view line)
{
    // A database prints a rule below its headings, and the number of its rows at the end.
    if (line.starts_with("---") || line.starts_with('('))
        return line.find_first_not_of("-+") == std::string_view::npos ||
               ((line.ends_with(" rows)") || line.ends_with(" row)")) &&
                parseInteger(firstWord(line.substr(1))));
    return line.starts_with('#') || line.starts_with('%') || line.starts_with("//");
}

Rows::Rows(TextFile file, const Task& task)
    : file_(std::move(file)), separator_(findSeparator(file_.text)), endsCleanly_(file_.text.ends_with('\n'))
{
    // The readers below stop at a line end, and need never look for the end of the text.
    if (!endsCleanly_)
        file_.text += '\n';
    const std::string_view text = file_.text;
    for (; position_ < text.size(); ++position_, ++line_) {
        if (line_ % 65536 == 0)
            task.report(static_cast<double>(position_) / static_cast<double>(text.size()));
        const std::string_view line = text.substr(position_, text.find('\n', position_) - position_);
        const std::string_view content = trimmed(line);
        if (beginsWithSpreadsheetError(content))
            throw FileError(file_.name, line_,
                            Tr::tr("the row begins with a spreadsheet's error: %1").arg(excerpt(content)));
        if (isComment(content))
            comments_.push_back({line_, trimmed(content.substr(content.starts_with('/') ? 2 : 1))});
        if (isComment(content) || (lines_.empty() && declaresSeparator(line)))
            position_ += line.size();
        else
            readRow();
    }
}

void Rows::readRow()
{
    const std::size_t firstLine = line_;
    bool blank = true;
    while (true) {
        cells_.push_back(readCell());
        blank = blank && cells_.back().empty();
        skipBlanks();
        if (file_.text[position_] == '\n')
            break;
        position_ += separator_ != ' ';
    }
    if (blank) {
        cells_.resize(starts_.back());
        return;
    }
    starts_.push_back(cells_.size());
    lines_.push_back(firstLine);
}

void Rows::skipBlanks()
{
    while (file_.text[position_] == ' ' || (file_.text[position_] == '\t' && separator_ != '\t'))
        ++position_;
}

bool Rows::atCellEnd() const
{
    const char letter = file_.text[position_];
    return letter == '\n' || letter == separator_ || (separator_ == ' ' && letter == '\t');
}

std::string_view Rows::readCell()
{
    skipBlanks();
    if (file_.text[position_] == '"')
        return readQuotedCell();
    const std::size_t begin = position_;
    while (!atCellEnd())
        ++position_;
    return trimmed(std::string_view(file_.text).substr(begin, position_ - begin));
}

// Doubled quotes are undone in place, so that cells can stay views of the text.
std::string_view Rows::readQuotedCell()
{
    std::string& text = file_.text;
    const std::size_t firstLine = line_;
    const std::size_t begin = ++position_;
    std::size_t end = begin;
    for (;; ++position_) {
        if (position_ == text.size())
            throw FileError(file_.name, firstLine,
                            Tr::tr("a quote is never closed; the file may be cut off"));
        const bool quote = text[position_] == '"';
        position_ += quote;
        if (quote && text[position_] != '"')
            break;
        line_ += text[position_] == '\n';
        text[end++] = text[position_];
    }
    if (!atCellEnd())
        skipBlanks();
    if (!atCellEnd())
        throw FileError(file_.name, line_,
                        Tr::tr("text follows a closing quote; write a quote inside a cell as \"\""));
    return trimmed(std::string_view(text).substr(begin, end - begin));
}

} // namespace wayfront
