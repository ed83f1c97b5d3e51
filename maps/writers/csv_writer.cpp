#include "csv_writer.h"

#include "maps/files/output_file.h"

#include <QIODevice>

#include <array>
#include <charconv>

namespace wayfront {
namespace {

bool wouldRunAsFormula(std::string_view text)
{
    if (text.empty() || std::string_view("=+-@\t\r").find(text.front()) == std::string_view::npos)
        return false;
    // Negative ids, such as -12 and -12#0, cannot run, and must come back as they are.
    return !text.starts_with('-') || text.find_first_not_of("0123456789.#", 1) != std::string_view::npos;
}

class CsvWriter : public RowWriter {
public:
    CsvWriter(QIODevice& device, const Task& task) : device_(device), task_(task) {}

    void endRow() override
    {
        task_.throwIfStopped();
        row_.back() = '\n';
        device_.write(row_.data(), static_cast<qint64>(row_.size()));
        row_.clear();
    }

protected:
    void addText(std::string_view text) override
    {
        std::string cell = wouldRunAsFormula(text) ? "'" : "";
        for (const char letter : text)
            cell.append(letter == '"' ? 2 : 1, letter);
        // A semicolon or tab parts cells in some locales, and a leading '#' or '%' would read back as a
        // comment.
        const bool quote = cell.find_first_of(",;\t\"\r\n") != std::string::npos || cell.starts_with('#') ||
                           cell.starts_with('%');
        addPlain(quote ? '"' + cell + '"' : cell);
    }

    void addReal(double number) override
    {
        std::array<char, 32> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                        std::chars_format::general, 15)
                              .ptr;
        addPlain({digits.data(), end});
    }

    void addInteger(std::int64_t number) override { addPlain(std::to_string(number)); }

private:
    void addPlain(std::string_view text) { row_.append(text) += ','; }

    QIODevice& device_;
    const Task& task_;
    std::string row_;
};

} // namespace

void writeCsv(const QString& path, const TableWriter& write, const Task& task)
{
    writeFile(path, [&](QIODevice& device) {
        CsvWriter csv(device, task);
        write(csv);
    });
}

} // namespace wayfront
