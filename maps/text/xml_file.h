#pragma once

#include "maps/text/decoding.h"

#include <QBuffer>
#include <QXmlStreamReader>

#include <optional>

namespace wayfront {

/// An XML file, read from the root down. Prefixes are ignored. Every call throws FileError where the XML is
/// faulty.
class XmlFile {
public:
    /// It stands on the root. The file must outlive it.
    XmlFile(const TextFile& file, const Task& task);

    /// Steps into the next child of the current element. False at that element's end. Each child must be read
    /// to its own end, by this, `text` or `skip`.
    bool nextChild();
    std::string text();
    void skip();

    bool is(const char* name) const;
    std::string attribute(const char* name) const;
    /// Nothing if it is missing. Throws if it is no number, or is negative.
    std::optional<double> amount(const char* name) const;
    /// Throws if it is missing or no finite number.
    double number(const char* name) const;
    /// Throws if it is missing or empty.
    std::string required(const char* name) const;
    std::size_t line() const { return firstLine_ + static_cast<std::size_t>(xml_.lineNumber()); }
    FileError error(const QString& cause) const { return {file_.name, line(), cause}; }

private:
    void check() const;

    const TextFile& file_;
    const Task& task_;
    QByteArray bytes_;
    QBuffer buffer_;
    QXmlStreamReader xml_;
    std::size_t firstLine_ = 0;
    std::size_t depth_ = 0;
    std::size_t steps_ = 0;
};

/// In lower case and without its prefix; empty if the file is not XML.
QString rootElementOf(const TextFile& file);
/// Once a file is decoded, the encoding that it declares is no longer true.
std::string_view withoutXmlDeclaration(std::string_view text);

} // namespace wayfront
