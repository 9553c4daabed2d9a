// Debian's Qt is not built for ThreadSanitizer, which therefore sees none of its locks. This file hides Qt's
// own accesses, and tells the sanitizer of the moments at which Qt carries our work from one thread to
// another. The linker puts these functions in front of Qt's; see cmake/sanitizers.cmake.

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <memory>

using Work = std::function<void()>;
using Slot = QtPrivate::QSlotObjectBase;

void tsanAcquire(const void* address) asm("__tsan_acquire");
void tsanRelease(const void* address) asm("__tsan_release");
const char* tsanOptions() asm("__tsan_default_options");
const char* tsanSuppressions() asm("__tsan_default_suppressions");

void realStart(QThreadPool* pool, Work work, int priority) asm("__real_" POOL_START);
void watchedStart(QThreadPool* pool, Work work, int priority) asm("__wrap_" POOL_START);
bool realWait(QThreadPool* pool, int milliseconds) asm("__real_" POOL_WAIT);
bool watchedWait(QThreadPool* pool, int milliseconds) asm("__wrap_" POOL_WAIT);
bool realInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) asm("__real_" INVOKE);
bool watchedInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type,
                   void* result) asm("__wrap_" INVOKE);

namespace {

class HandedSlot : public Slot {
public:
    explicit HandedSlot(Slot* inner) : Slot(&serve), m_inner(inner) {}

private:
    static void serve(int operation, Slot* slot, QObject* receiver, void** arguments, bool* /*equal*/) {
        tsanAcquire(slot);
        auto* handed = static_cast<HandedSlot*>(slot);
        if (operation == Call) {
            handed->m_inner->call(receiver, arguments);
            // The sender may be the last to let go of it.
            tsanRelease(slot);
        } else if (operation == Destroy) {
            handed->m_inner->destroyIfLastRef();
            delete handed;
        }
    }

    Slot* m_inner;
};

} // namespace

/// QProcess forks in a way that the sanitizer takes for a new thread in the child.
const char* tsanOptions() {
    return "die_after_fork=0";
}

const char* tsanSuppressions() {
    return "called_from_lib:libQt6Core.so\n"
           "called_from_lib:libQt6Gui.so\n"
           "called_from_lib:libQt6Test.so\n"
           "called_from_lib:libglib-2.0.so\n"
           // The C library guards this with a lock of its own.
           "race:tzset_internal\n";
}

void watchedStart(QThreadPool* pool, Work work, int priority) {
    auto* handed = new Work(std::move(work));
    Work run = [pool, handed] {
        tsanAcquire(handed);
        (*std::unique_ptr<Work>(handed))();
        tsanRelease(pool);
    };
    tsanRelease(handed);
    realStart(pool, std::move(run), priority);
}

bool watchedWait(QThreadPool* pool, int milliseconds) {
    const bool done = realWait(pool, milliseconds);
    tsanAcquire(pool);
    return done;
}

bool watchedInvoke(QObject* receiver, Slot* slot, Qt::ConnectionType type, void* result) {
    Slot* handed = new HandedSlot(slot);
    tsanRelease(handed);
    return realInvoke(receiver, handed, type, result);
}
