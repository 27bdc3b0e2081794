// XML as a stream of events, through expat.
#pragma once

#include <cstddef>
#include <exception>
#include <memory>
#include <string>
#include <string_view>

struct XML_ParserStruct;

namespace coverkit {

class XmlAttributes {
 public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

  /// Whatever its prefix; empty if there is none.
  std::string_view operator[](std::string_view name) const;

 private:
  const char** pairs_;
};

/// A reader derives from it. Names come without their prefix, and the events may throw.
class XmlReader {
 public:
  /// By default the text's own declaration names the encoding.
  explicit XmlReader(const char* encoding = nullptr);
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;
  virtual ~XmlReader() = default;

  /// A part is below 2 GiB.
  void feed(std::string_view part, bool is_last);

 protected:
  /// Of the event at hand, in all that was fed.
  std::size_t offset() const;

 private:
  virtual void open(std::string_view name, const XmlAttributes& attributes) = 0;
  virtual void close(std::string_view name) = 0;
  virtual void add_text(std::string_view text) = 0;
  /// Must throw. The cause is empty where the text just ends too early.
  virtual void refuse(const std::string& cause) const = 0;

  template <class Event>
  static void relay(void* reader, const Event& event);

  std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
  std::exception_ptr fault_;
};

/// With entities for what would be markup in a value or between tags.
std::string xml_escaped(std::string_view text);

}  // namespace coverkit
