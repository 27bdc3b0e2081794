// Binary data as zstd frames, and as the base64 text that JSON can hold.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace coverkit {

/// One frame. Frames that are put end to end unpack as one.
std::string packed(std::string_view bytes);

/// Gives the frames' content piece by piece, and then nothing. It throws Error where they are
/// damaged, and LimitError past the limit on expansion. The frames must outlive it.
std::function<std::string_view()> unpacker(std::string_view frames);

std::string to_base64(std::string_view bytes);
/// Throws Error for any other text.
std::string from_base64(std::string_view text);

}  // namespace coverkit
