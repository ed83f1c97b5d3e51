#pragma once

#include "maps/text/decoding.h"

#include <span>

namespace wayfront {

/// Of a line that has been trimmed.
bool isComment(std::string_view line);

/// Text cut into rows of cells, with comments and blank rows set aside. It knows nothing of headers or
/// numbers.
class Rows {
public:
    struct Comment {
        std::size_t line;
        /// Without its mark.
        std::string_view text;
    };

    /// Finds the separator: comma, semicolon, tab, bar, or runs of spaces.
    Rows(TextFile file, const Task& task);
    Rows(const Rows&) = delete;
    Rows& operator=(const Rows&) = delete;

    const QString& fileName() const { return file_.name; }
    /// A space stands for any run of spaces and tabs.
    char separator() const { return separator_; }
    const std::vector<Comment>& comments() const { return comments_; }
    /// False if the text stops without a line end, as it does when a file is cut off.
    bool endsCleanly() const { return endsCleanly_; }

    std::size_t size() const { return lines_.size(); }
    std::size_t lineOf(std::size_t row) const { return lines_[row]; }
    std::span<const std::string_view> operator[](std::size_t row) const
    {
        return {cells_.data() + starts_[row], cells_.data() + starts_[row + 1]};
    }

private:
    void readRow();
    std::string_view readCell();
    std::string_view readQuotedCell();
    void skipBlanks();
    bool atCellEnd() const;

    TextFile file_;
    char separator_;
    bool endsCleanly_;
    std::size_t position_ = 0;
    std::size_t line_ = 1;
    std::vector<std::string_view> cells_;
    std::vector<std::size_t> starts_{0};
    std::vector<std::size_t> lines_;
    std::vector<Comment> comments_;
};

} // namespace wayfront
