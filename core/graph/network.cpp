#include "network.h"

#include "core/support/core_text.h"

#include <cctype>
#include <stdexcept>

namespace wayfront {

std::string_view Network::wayOf(RoadId road) const
{
    const std::string_view label = roadLabels[road];
    return geographic ? label.substr(0, label.find('#')) : label;
}

bool Network::directed() const
{
    return std::ranges::any_of(roads, &Road::oneWay);
}

const Attribute* Network::findAttribute(std::string_view name) const
{
    const auto sameLetter = [](unsigned char a, unsigned char b) {
        return std::tolower(a) == std::tolower(b);
    };
    for (const Attribute& attribute : attributes) {
        if (std::ranges::equal(attribute.name, name, sameLetter))
            return &attribute;
    }
    return nullptr;
}

const Attribute& Network::usableAttribute(std::string_view name) const
{
    const Attribute* attribute = findAttribute(name);
    if (!attribute) {
        std::string known;
        for (const std::string& usable : usableAttributeNames())
            known += (known.empty() ? "" : ", ") + usable;
        throw CoreError<>(CoreText::tr("there is no numeric column \"%1\"; the network has: %2")
                              .arg(std::string(name))
                              .arg(known));
    }
    if (!attribute->defect.empty())
        throw std::invalid_argument(attribute->defect);
    return *attribute;
}

std::vector<std::string> Network::usableAttributeNames() const
{
    std::vector<std::string> usable;
    for (const Attribute& attribute : attributes) {
        if (attribute.defect.empty())
            usable.push_back(attribute.name);
    }
    return usable;
}

} // namespace wayfront
