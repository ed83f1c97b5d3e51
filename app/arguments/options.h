#pragma once

#include "maps/messages.h"

#include <functional>
#include <limits>
#include <optional>

namespace wayfront {

/// The command was given wrongly, which exits with 2.
class UsageError : public Failure {
public:
    using Failure::Failure;
};

/// The options of one command, as plain data. Only command_line.cpp includes CLI11, which is slow to compile.
class Options {
public:
    struct Option {
        std::string name;
        /// Such as "N". Empty for a flag.
        std::string valueName;
        QString help;
        /// May throw UsageError.
        std::function<void(const QString&)> take;
        bool required = false;
        bool repeatable = false;
        /// In place of `take`, for an option with one value for each word of `valueName`.
        std::function<void(const QStringList&)> takeGroup;
    };

    const std::vector<Option>& all() const { return options_; }

    Option& add(Option option) { return options_.emplace_back(std::move(option)); }
    Option& flag(const std::string& name, bool& value, const QString& help);
    Option& text(const std::string& name, const std::string& valueName, QString& value, const QString& help);

    /// It may be repeated.
    Option& group(const std::string& name, const std::string& valueNames, const QString& help,
                  const std::function<void(const QStringList&)>& take)
    {
        return add({.name = name, .valueName = valueNames, .help = help, .takeGroup = take});
    }

    template <class Value>
    Option& integer(const std::string& name, Value& value, std::int64_t least, std::int64_t most,
                    const QString& help)
    {
        return add({name, "N", help, [name, &value, least, most](const QString& given) {
                        value = static_cast<Value>(integerIn(name, given, least, most));
                    }});
    }

    template <class Value>
    Option& choice(const std::string& name, Value& value,
                   const std::vector<std::pair<QString, Value>>& choices, const QString& help)
    {
        QStringList names;
        for (const auto& [word, meaning] : choices)
            names << word;
        return add(
            {name, names.join('|').toStdString(), help, [name, &value, names, choices](const QString& given) {
                 value = choices[placeAmong(name, given, names)].second;
             }});
    }

    static std::int64_t integerIn(const std::string& option, const QString& given, std::int64_t least,
                                  std::int64_t most);
    static double numberIn(const std::string& option, const QString& given, double least,
                           double most = std::numeric_limits<double>::max());
    static std::size_t placeAmong(const std::string& option, const QString& given, const QStringList& names);

private:
    std::vector<Option> options_;
};

} // namespace wayfront
