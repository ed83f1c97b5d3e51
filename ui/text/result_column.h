#pragma once

#include <QString>

#include <functional>

namespace wayfront {

/// One column of a list of results, as functions of the row.
struct ResultColumn {
    QString heading;
    std::function<QString(std::size_t row)> text;
    /// Set for numbers, which are then aligned right and sorted by value.
    std::function<double(std::size_t row)> value;

    static ResultColumn numbers(const QString& heading, const std::function<double(std::size_t)>& value,
                                const std::function<QString(double)>& format)
    {
        return {heading, [value, format](std::size_t row) { return format(value(row)); }, value};
    }
};

} // namespace wayfront
