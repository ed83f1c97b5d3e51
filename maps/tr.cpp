#include "tr.h"

#include <QCoreApplication>

namespace wayfront {

QString Tr::tr(const char* text, const char* disambiguation)
{
    return QCoreApplication::translate("Wayfront", text, disambiguation);
}

QString Tr::plural(const char* text, const char* disambiguation, std::int64_t count)
{
    return QCoreApplication::translate("Wayfront", text, disambiguation, static_cast<int>(count));
}

} // namespace wayfront
