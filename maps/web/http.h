#pragma once

#include "maps/messages.h"

#include <wayfront/support/task.h>

#include <QDateTime>
#include <QUrl>

#include <span>

namespace wayfront {

/// How a server tells one version of an answer from another. Either may be empty.
struct HttpValidators {
    QByteArray etag;
    QByteArray lastModified;
};

struct HttpRequest {
    QUrl url;
    /// If not empty, a form to post.
    QByteArray form;
    /// How long the server may stay silent.
    int patienceSeconds = 15;
    qint64 mostBytes = 8 << 20;
    /// Of a copy that is at hand. The server answers 304 if that still holds.
    HttpValidators known;
};

struct HttpReply {
    /// 0 if no whole answer came.
    int status = 0;
    QByteArray body;
    /// Empty for a 200. Worded to follow a colon.
    QString problem;
    /// Not valid if the server does not say.
    QDateTime expires;
    bool mayBeStored = true;
    int retryAfterSeconds = 0;
    HttpValidators validators;
};

/// Returns when all are answered, or when `onReply(index, reply)` says false. It is for a worker thread, or a
/// command. Progress is only a sign of life, as servers seldom tell a size.
void fetchAll(std::span<const HttpRequest> requests,
              const std::function<bool(std::size_t, HttpReply)>& onReply, const Task& task);
HttpReply fetch(const HttpRequest& request, const Task& task);

/// Throws Failure unless it is an http or https URL.
QUrl webAddress(const QString& text);
QByteArray userAgent();
/// Can be cancelled.
void waitSeconds(double seconds, const Task& task);

} // namespace wayfront
