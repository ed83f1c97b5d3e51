#pragma once

#include <QStringList>

#include <functional>
#include <mutex>
#include <thread>

namespace wayfront::test {

/// `headers` are whole lines.
QByteArray httpReply(int status, const QByteArray& body, const QByteArray& headers = {});

/// An HTTP server on this machine's loopback address, on a thread of its own.
class LoopbackServer {
public:
    /// `answer` gets a whole request, and gives the bytes to send before the connection is closed.
    explicit LoopbackServer(std::function<QByteArray(const QString& request)> answer);

    QString url(const QString& path = {}) const
    {
        return QStringLiteral("http://127.0.0.1:%1").arg(port_) + path;
    }
    QStringList requests() const;

private:
    mutable std::mutex mutex_;
    QStringList requests_;
    quint16 port_ = 0;
    std::jthread thread_;
};

} // namespace wayfront::test
