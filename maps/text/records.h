#pragma once

#include "maps/read_options.h"

#include <functional>
#include <optional>
#include <string>
#include <unordered_map>

namespace wayfront {

/// The names that one column goes by, each as `folded` writes it, from the most telling down.
using ColumnNames = std::vector<std::string_view>;

/// Named fields of numbered things, all as text. Only cells that were set take memory.
class Records {
public:
    /// Adds it if it is new. Throws Failure past the limit.
    std::size_t column(std::string_view name);
    /// Quick if rows come in rising order.
    void set(std::size_t row, std::size_t column, std::string_view text);
    void set(std::size_t row, std::string_view name, std::string_view text) { set(row, column(name), text); }
    void setDefault(std::size_t column, std::string_view text) { columns_[column].fallback = text; }

    /// Up to the last that has a value.
    std::size_t rowCount() const { return rowCount_; }
    std::size_t columnCount() const { return columns_.size(); }
    const std::string& nameOf(std::size_t column) const { return columns_[column].name; }
    QStringList names() const;
    /// Empty if there is no such column.
    std::string_view cell(std::size_t row, std::optional<std::size_t> column) const;
    std::optional<double> number(std::size_t row, std::optional<std::size_t> column) const;
    /// The same, but only if it is finite and not negative, as a cost or a resource must be.
    std::optional<double> amount(std::size_t row, std::size_t column) const;
    /// Why a cell is no amount.
    QString whyNoAmount(std::size_t row, std::size_t column) const;
    bool hasNumbers(std::size_t column) const;
    /// Only one that has some value.
    std::optional<std::size_t> find(const ColumnNames& names) const;
    bool anyCell(std::size_t column, const std::function<bool(std::string_view)>& test) const;

    /// Every name and cell that is not plain ASCII, a line each.
    std::string foreignText() const;
    /// Replaces each of those.
    void recode(const std::function<std::string(std::string_view)>& convert);

    void describeIn(ImportOutline& outline, std::size_t rows) const;

private:
    struct Entry {
        std::uint32_t row;
        std::uint32_t length;
        std::size_t begin;
    };
    struct Column {
        std::string name;
        std::string fallback;
        std::string text;
        std::vector<Entry> entries;

        std::string_view textOf(Entry entry) const
        {
            return std::string_view(text).substr(entry.begin, entry.length);
        }
    };

    std::size_t rowCount_ = 0;
    std::vector<Column> columns_;
    std::unordered_map<std::string, std::size_t> byName_;
};

/// The column that the options give a role, or else the guess. Throws FileError if there is none of that
/// name.
std::optional<std::size_t> columnFor(Role role, const QStringList& names, std::optional<std::size_t> guess,
                                     const QString& fileName, const ReadContext& context);

} // namespace wayfront
