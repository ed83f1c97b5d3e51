#include "records.h"

#include "maps/text/words.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

bool isForeign(std::string_view text)
{
    return std::ranges::any_of(text, [](char letter) { return static_cast<unsigned char>(letter) >= 0x80; });
}

} // namespace

std::size_t Records::column(std::string_view name)
{
    const auto [entry, added] = byName_.try_emplace(std::string(name), columns_.size());
    if (added && columns_.size() == maxColumns)
        throw Failure(Tr::tr("there are more than the limit of %n column(s)", nullptr, maxColumns));
    if (added)
        columns_.push_back({std::string(name)});
    return entry->second;
}

void Records::set(std::size_t row, std::size_t column, std::string_view text)
{
    if (text.empty())
        return;
    rowCount_ = std::max(rowCount_, row + 1);
    Column& cells = columns_[column];
    const Entry entry{static_cast<std::uint32_t>(row), static_cast<std::uint32_t>(text.size()),
                      cells.text.size()};
    cells.text += text;
    const auto place = cells.entries.empty() || cells.entries.back().row < row
                           ? cells.entries.end()
                           : std::ranges::lower_bound(cells.entries, entry.row, {}, &Entry::row);
    if (place != cells.entries.end() && place->row == row)
        *place = entry;
    else
        cells.entries.insert(place, entry);
}

QStringList Records::names() const
{
    QStringList all;
    for (const Column& cells : columns_)
        all << toQString(cells.name);
    return all;
}

std::string_view Records::cell(std::size_t row, std::optional<std::size_t> column) const
{
    if (!column)
        return {};
    const Column& cells = columns_[*column];
    if (row < cells.entries.size() && cells.entries[row].row == row)
        return cells.textOf(cells.entries[row]);
    const auto entry =
        std::ranges::lower_bound(cells.entries, static_cast<std::uint32_t>(row), {}, &Entry::row);
    return entry != cells.entries.end() && entry->row == row ? cells.textOf(*entry) : cells.fallback;
}

std::optional<double> Records::number(std::size_t row, std::optional<std::size_t> column) const
{
    return parseReal(cell(row, column));
}

std::optional<double> Records::amount(std::size_t row, std::size_t column) const
{
    const std::optional<double> value = number(row, column);
    return value && std::isfinite(*value) && *value >= 0 ? value : std::nullopt;
}

QString Records::whyNoAmount(std::size_t row, std::size_t column) const
{
    const std::string_view text = cell(row, column);
    if (text.empty())
        return Tr::tr("%1 has no value").arg(excerpt(nameOf(column)));
    return (std::isfinite(number(row, column).value_or(NAN))
                ? Tr::tr("%1 must not be negative, but is %2")
                : Tr::tr("%1 must be a finite number, but is %2"))
        .arg(excerpt(nameOf(column)), excerpt(text));
}

bool Records::hasNumbers(std::size_t column) const
{
    return anyCell(column, [](std::string_view text) { return parseReal(text).has_value(); });
}

std::optional<std::size_t> Records::find(const ColumnNames& names) const
{
    for (const std::string_view name : names) {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            const Column& cells = columns_[column];
            if ((!cells.entries.empty() || !cells.fallback.empty()) && folded(cells.name) == name)
                return column;
        }
    }
    return std::nullopt;
}

bool Records::anyCell(std::size_t column, const std::function<bool(std::string_view)>& test) const
{
    const Column& cells = columns_[column];
    return (!cells.fallback.empty() && test(cells.fallback)) ||
           std::ranges::any_of(cells.entries, [&](Entry entry) { return test(cells.textOf(entry)); });
}

std::string Records::foreignText() const
{
    std::string all;
    const auto add = [&all](std::string_view text) {
        if (isForeign(text))
            all.append(text) += '\n';
    };
    for (const Column& cells : columns_) {
        add(cells.name);
        for (const Entry entry : cells.entries)
            add(cells.textOf(entry));
    }
    return all;
}

void Records::recode(const std::function<std::string(std::string_view)>& convert)
{
    for (Column& cells : columns_) {
        cells.name = isForeign(cells.name) ? convert(cells.name) : cells.name;
        for (Entry& entry : cells.entries) {
            if (!isForeign(cells.textOf(entry)))
                continue;
            const std::string text = convert(cells.textOf(entry));
            entry = {entry.row, static_cast<std::uint32_t>(text.size()), cells.text.size()};
            cells.text += text;
        }
    }
}

void Records::describeIn(ImportOutline& outline, std::size_t rows) const
{
    outline.rows.assign(std::min(rows, ImportOutline::sampleRows), {});
    outline.columns.clear();
    for (std::size_t column = 0; column < columns_.size(); ++column) {
        outline.columns << toQString(nameOf(column));
        for (std::size_t row = 0; row < outline.rows.size(); ++row)
            outline.rows[row] << toQString(cell(row, column).substr(0, 200));
    }
}

std::optional<std::size_t> columnFor(Role role, const QStringList& names, std::optional<std::size_t> guess,
                                     const QString& fileName, const ReadContext& context)
{
    if (const auto given = context.options.columns.find(role); given != context.options.columns.end()) {
        const auto found = std::ranges::find_if(names, [&](const QString& name) {
            return name.compare(given->second, Qt::CaseInsensitive) == 0;
        });
        if (found == names.end() && !given->second.isEmpty())
            throw FileError(fileName, Tr::tr("there is no column \"%1\"; the file has: %2")
                                          .arg(given->second, names.mid(0, 80).join(", ")));
        guess = found == names.end() ? std::nullopt
                                     : std::optional(static_cast<std::size_t>(found - names.begin()));
    }
    if (context.outline)
        context.outline->roles[role] = guess ? names[static_cast<qsizetype>(*guess)] : QString();
    return guess;
}

} // namespace wayfront
