#pragma once

#include <QObject>

namespace fsuscope {

class Session;

/// One part that we play in a session: the SC, the file client, the line monitors' master. A session has at most one of
/// each kind, and its constructor takes the session first.
class SessionRole : public QObject {
public:
    Session& session() const { return session_; }
    /// Ends its traffic. The session still takes what it records meanwhile. It may be called more than once.
    virtual void stop() = 0;

protected:
    explicit SessionRole(Session& session) : session_(session) {}

private:
    Session& session_;
};

}  // namespace fsuscope
