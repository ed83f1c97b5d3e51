#include "loopback_server.h"

#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

#include <future>

namespace wayfront::test {

QByteArray httpReply(int status, const QByteArray& body, const QByteArray& headers)
{
    return "HTTP/1.1 " + QByteArray::number(status) +
           " Status\r\nConnection: close\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n" +
           headers + "\r\n" + body;
}

LoopbackServer::LoopbackServer(std::function<QByteArray(const QString&)> answer)
{
    std::promise<quint16> listening;
    std::future<quint16> port = listening.get_future();
    thread_ = std::jthread([this, listening = std::move(listening),
                            answer = std::move(answer)](const std::stop_token& stop) mutable {
        QTcpServer server;
        server.listen(QHostAddress::LocalHost);
        listening.set_value(server.serverPort());
        while (!stop.stop_requested()) {
            if (!server.hasPendingConnections() && !server.waitForNewConnection(20))
                continue;
            const std::unique_ptr<QTcpSocket> socket(server.nextPendingConnection());
            QByteArray request;
            const auto whole = [&request] {
                const qsizetype body =
                    QRegularExpression("content-length: (\\d+)", QRegularExpression::CaseInsensitiveOption)
                        .match(request)
                        .captured(1)
                        .toInt();
                return request.contains("\r\n\r\n") &&
                       request.size() >= request.indexOf("\r\n\r\n") + 4 + body;
            };
            while (!whole() && socket->waitForReadyRead(300))
                request += socket->readAll();
            if (!whole())
                continue;
            {
                const std::scoped_lock lock(mutex_);
                requests_ << request;
            }
            socket->write(answer(request));
            socket->disconnectFromHost();
            if (socket->state() != QAbstractSocket::UnconnectedState)
                socket->waitForDisconnected(2000);
        }
    });
    port_ = port.get();
}

QStringList LoopbackServer::requests() const
{
    const std::scoped_lock lock(mutex_);
    return requests_;
}

} // namespace wayfront::test
