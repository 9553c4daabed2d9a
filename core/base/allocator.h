#pragma once

namespace nasion {

/// Call at a program's start. Each chunk of an analysis needs the memory that the last one freed, and glibc
/// would hand it back to the system in between. Elsewhere it does nothing.
void keepFreedMemory();

} // namespace nasion
