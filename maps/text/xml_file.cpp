#include "xml_file.h"

#include "maps/read_options.h"
#include "maps/text/words.h"

#include <algorithm>
#include <cmath>

namespace wayfront {
namespace {

QByteArray viewOf(std::string_view text)
{
    return QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size()));
}

QStringView localName(const QXmlStreamReader& xml)
{
    return xml.qualifiedName().mid(xml.qualifiedName().indexOf(':') + 1);
}

} // namespace

std::string_view withoutXmlDeclaration(std::string_view text)
{
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    const std::size_t end = text.starts_with("<?xml ") ? text.find("?>") : std::string_view::npos;
    return end == std::string_view::npos ? text : text.substr(end + 2);
}

QString rootElementOf(const TextFile& file)
{
    const std::string_view text = withoutXmlDeclaration(file.text);
    if (text.find('<') > 1000)
        return {};
    QXmlStreamReader xml(viewOf(text.substr(0, 65536)));
    xml.setNamespaceProcessing(false);
    return xml.readNextStartElement() ? localName(xml).toString().toLower() : QString();
}

XmlFile::XmlFile(const TextFile& file, const Task& task)
    : file_(file), task_(task), bytes_(viewOf(withoutXmlDeclaration(file.text))), buffer_(&bytes_)
{
    firstLine_ =
        static_cast<std::size_t>(std::count(file.text.begin(), file.text.end() - bytes_.size(), '\n'));
    buffer_.open(QIODevice::ReadOnly);
    xml_.setDevice(&buffer_);
    xml_.setNamespaceProcessing(false);
    nextChild();
}

void XmlFile::check() const
{
    if (xml_.hasError())
        throw error(xml_.error() == QXmlStreamReader::PrematureEndOfDocumentError
                        ? Tr::tr("the file is cut off")
                        : Tr::tr("the XML is faulty: %1").arg(xml_.errorString()));
}

bool XmlFile::nextChild()
{
    if (++steps_ % 4096 == 0)
        task_.report(0.8 * static_cast<double>(buffer_.pos()) / static_cast<double>(bytes_.size()));
    const bool found = xml_.readNextStartElement();
    check();
    depth_ = found ? depth_ + 1 : depth_ - 1;
    if (found && depth_ > maxNesting)
        throw error(Tr::tr("elements are nested past the limit of %1").arg(maxNesting));
    return found;
}

std::string XmlFile::text()
{
    std::string all;
    for (const std::size_t own = depth_; depth_ >= own;) {
        xml_.readNext();
        check();
        depth_ += xml_.isStartElement();
        depth_ -= xml_.isEndElement();
        if (depth_ > maxNesting)
            throw error(Tr::tr("elements are nested past the limit of %1").arg(maxNesting));
        if (xml_.isCharacters() && depth_ == own)
            all += xml_.text().toUtf8().toStdString();
    }
    return QByteArray::fromStdString(all).trimmed().toStdString();
}

void XmlFile::skip()
{
    while (nextChild())
        skip();
}

bool XmlFile::is(const char* name) const
{
    return localName(xml_).compare(QLatin1String(name), Qt::CaseInsensitive) == 0;
}

std::string XmlFile::attribute(const char* name) const
{
    return xml_.attributes().value(QLatin1String(name)).trimmed().toUtf8().toStdString();
}

std::string XmlFile::required(const char* name) const
{
    std::string value = attribute(name);
    if (value.empty())
        throw error(Tr::tr("<%1> has no %2").arg(localName(xml_), QLatin1String(name)));
    return value;
}

std::optional<double> XmlFile::amount(const char* name) const
{
    const std::string text = attribute(name);
    const std::optional<double> value = parseReal(text);
    if (!text.empty() && (!value || std::isnan(*value) || *value < 0))
        throw error(
            Tr::tr("%1 must be a number and not negative, but is %2").arg(excerpt(name), excerpt(text)));
    return value;
}

double XmlFile::number(const char* name) const
{
    const double value = parseReal(required(name)).value_or(NAN);
    if (!std::isfinite(value))
        throw error(
            Tr::tr("%1 must be a finite number, but is %2").arg(excerpt(name), excerpt(attribute(name))));
    return value;
}

} // namespace wayfront
