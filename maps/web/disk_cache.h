#pragma once

#include "maps/web/http.h"

#include <optional>

namespace wayfront {

inline constexpr int usualCacheDays = 7;

/// Answers from one service, kept between runs. Any number of threads and programs may share it, and one that
/// cannot be written merely keeps nothing.
class DiskCache {
public:
    DiskCache(const QString& kind, const QString& service);

    struct Entry {
        QByteArray bytes;
        /// It is then only better than nothing.
        bool expired = false;
        /// Of one that has expired.
        HttpValidators validators;
    };

    std::optional<Entry> find(const QString& key) const;
    /// For as long as the reply says, or else the usual days.
    void keep(const QString& key, const HttpReply& reply) const;
    /// Removes each file whose time, which for ours is when it expires, is so many days past.
    void prune(int days) const;
    const QString& folder() const { return folder_; }

private:
    QString folder_;
};

} // namespace wayfront
