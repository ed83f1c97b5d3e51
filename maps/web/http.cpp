#include "http.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QRegularExpression>
#include <QThread>
#include <QTimeZone>
#include <QTimer>

namespace wayfront {
namespace {

/// What OpenStreetMap's tile servers ask of a client.
constexpr std::size_t mostAtOnce = 2;

QString problemOf(const QNetworkReply& reply, int status)
{
    const QString host = reply.url().host();
    if (reply.property("tooLarge").toBool())
        return Tr::tr("the answer from %1 is too large").arg(host);
    if (status == 429)
        return Tr::tr("%1 has had too many requests (429); try again later").arg(host);
    if (status == 503 || status == 504)
        return Tr::tr("%1 is too busy (%2); try again later").arg(host).arg(status);
    if (status == 401 || status == 403)
        return Tr::tr("%1 refuses the request (%2)").arg(host).arg(status);
    if (status != 0 && status != 200)
        return Tr::tr("%1 answers with the error %2").arg(host).arg(status);
    if (reply.error() == QNetworkReply::OperationCanceledError ||
        reply.error() == QNetworkReply::TimeoutError)
        return Tr::tr("%1 does not answer in time").arg(host);
    if (reply.error() != QNetworkReply::NoError)
        return status == 200 ? Tr::tr("the connection to %1 was cut half-way").arg(host)
                             : Tr::tr("%1 cannot be reached (%2)").arg(host, reply.errorString());
    return {};
}

HttpReply replyOf(QNetworkReply& reply)
{
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const QString control = QString::fromLatin1(reply.rawHeader("Cache-Control")).toLower();
    HttpReply result{.problem = problemOf(reply, status),
                     .mayBeStored = !control.contains("no-store"),
                     .retryAfterSeconds = reply.rawHeader("Retry-After").toInt(),
                     .validators = {reply.rawHeader("ETag"), reply.rawHeader("Last-Modified")}};
    result.status = status == 200 && !result.problem.isEmpty() ? 0 : status;
    result.body = reply.isOpen() ? reply.readAll() : QByteArray();
    const QDateTime now = QDateTime::currentDateTimeUtc();
    if (const auto age = QRegularExpression("\\bmax-age=(\\d{1,9})").match(control);
        age.hasMatch() || control.contains("no-cache")) {
        result.expires = now.addSecs(
            control.contains("no-cache") ? 0 : age.captured(1).toInt() - reply.rawHeader("Age").toInt());
    } else if (reply.hasRawHeader("Expires")) {
        // One that is no date means that it has expired.
        result.expires = QDateTime::fromString(
            QString::fromLatin1(reply.rawHeader("Expires")).replace("GMT", "+0000"), Qt::RFC2822Date);
        result.expires = result.expires.isValid() ? result.expires : now;
    }
    return result;
}

} // namespace

QByteArray userAgent()
{
    return "Wayfront/" + QCoreApplication::applicationVersion().toLatin1() +
           " (desktop program for graph algorithms on maps)";
}

QUrl webAddress(const QString& text)
{
    QUrl url(text.trimmed());
    if ((url.scheme() != "https" && url.scheme() != "http") || url.host().isEmpty())
        throw Failure(
            Tr::tr("%1 is not an address that begins with https://").arg(excerpt(text.toStdString())));
    return url;
}

void fetchAll(std::span<const HttpRequest> requests,
              const std::function<bool(std::size_t, HttpReply)>& onReply, const Task& task)
{
    QNetworkAccessManager manager;
    QEventLoop loop;
    std::vector<std::pair<std::size_t, std::unique_ptr<QNetworkReply>>> running;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, &loop, &QEventLoop::quit);
    tick.start(50);
    // Nothing is thrown or called from inside Qt's loop, which only ever wakes this one.
    for (std::size_t next = 0; next < requests.size() || !running.empty();) {
        for (; next < requests.size() && running.size() < mostAtOnce; ++next) {
            QNetworkRequest request(requests[next].url);
            request.setHeader(QNetworkRequest::UserAgentHeader, userAgent());
            request.setTransferTimeout(requests[next].patienceSeconds * 1000);
            // Map data packs far better than Qt's guard against bombs allows; `mostBytes` guards instead.
            request.setDecompressedSafetyCheckThreshold(requests[next].mostBytes);
            if (const HttpValidators& known = requests[next].known; !known.etag.isEmpty())
                request.setRawHeader("If-None-Match", known.etag);
            else if (!known.lastModified.isEmpty())
                request.setRawHeader("If-Modified-Since", known.lastModified);
            if (!requests[next].form.isEmpty())
                request.setHeader(QNetworkRequest::ContentTypeHeader, "application/x-www-form-urlencoded");
            QNetworkReply* reply = requests[next].form.isEmpty() ? manager.get(request)
                                                                 : manager.post(request, requests[next].form);
            QObject::connect(reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
            QObject::connect(
                reply, &QNetworkReply::readyRead, reply, [reply, most = requests[next].mostBytes] {
                    if (reply->bytesAvailable() > most && !reply->property("tooLarge").toBool()) {
                        reply->setProperty("tooLarge", true);
                        reply->abort();
                    }
                });
            running.emplace_back(next, reply);
        }
        loop.exec();
        const auto megabytes = static_cast<double>(running.front().second->bytesAvailable()) / 1e6;
        task.report((static_cast<double>(running.front().first) + megabytes / (megabytes + 20)) /
                    static_cast<double>(requests.size()));
        for (auto each = running.begin(); each != running.end();) {
            const bool finished = each->second->isFinished();
            if (finished && !onReply(each->first, replyOf(*each->second)))
                return;
            each = finished ? running.erase(each) : each + 1;
        }
    }
}

HttpReply fetch(const HttpRequest& request, const Task& task)
{
    HttpReply result;
    fetchAll(
        {&request, 1},
        [&result](std::size_t, HttpReply reply) {
            result = std::move(reply);
            return true;
        },
        task);
    return result;
}

void waitSeconds(double seconds, const Task& task)
{
    for (const QDeadlineTimer end(static_cast<qint64>(seconds * 1000), Qt::PreciseTimer); !end.hasExpired();
         QThread::msleep(10))
        task.throwIfStopped();
}

} // namespace wayfront
