#pragma once

namespace nasion {

/// Call at a program's start. Each chunk of an analysis needs the memory that the last one freed, and glibc
/// would hand it back to the system in between. Elsewhere it does nothing.
void keepFreedMemory();

/// Gives the pages of freed blocks back to the system. Using them again costs some milliseconds.
void releaseFreedMemory();

} // namespace nasion
