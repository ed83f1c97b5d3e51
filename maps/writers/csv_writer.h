#pragma once

#include <wayfront/support/task.h>

#include <QString>

#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

class QIODevice;

namespace wayfront {

/// Writes rows in UTF-8, by RFC 4180. Text that a spreadsheet would run as a formula gets an apostrophe
/// first.
class CsvWriter {
public:
    CsvWriter(QIODevice& device, Task task) : device_(device), task_(std::move(task)) {}

    template <class... Cells>
    void row(const Cells&... cells)
    {
        (add(cells), ...);
        endRow();
    }

    void add(std::string_view text);
    void add(double number);
    void add(std::integral auto number) { addPlain(std::to_string(number)); }
    void add(std::optional<double> number) { number ? add(*number) : addPlain({}); }
    void endRow();

private:
    void addPlain(std::string_view text);

    QIODevice& device_;
    Task task_;
    std::string row_;
};

using TableWriter = std::function<void(CsvWriter&)>;

/// Replaces the file only if all of it could be written. Throws FileError.
void writeCsv(const QString& path, const TableWriter& write, const Task& task = {});

} // namespace wayfront
