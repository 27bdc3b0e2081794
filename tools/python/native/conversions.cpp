#include "tools/python/native/conversions.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/io/source.hpp"

namespace coverkit::python {
namespace {

nb::object checked(PyObject* made) {
  if (made == nullptr) throw nb::python_error();
  return nb::steal(made);
}

std::string_view view_of(nb::handle text) {
  Py_ssize_t size = 0;
  const char* const bytes = PyUnicode_AsUTF8AndSize(text.ptr(), &size);
  if (bytes == nullptr) throw nb::python_error();
  return {bytes, static_cast<std::size_t>(size)};
}

nb::object spelled_number(const std::string& digits) {
  if (digits.find_first_of(".eE") == std::string::npos) {
    return checked(PyLong_FromString(digits.c_str(), nullptr, 10));
  }
  return nb::module_::import_("decimal").attr("Decimal")(digits);
}

Cost cost_of_float(double value) {
  /// Below this, a whole double is its own shortest spelling.
  constexpr double exact = 1e15;
  if (!std::isfinite(value)) throw Error(fmt::format("{} is no finite number", value));
  if (std::abs(value) < exact && value == std::trunc(value))
    return static_cast<std::int64_t>(value);
  return Cost::from_double(value);
}

}  // namespace

Words strings_of(const ByteWords& words) {
  Words strings(words.size());
  std::ranges::transform(words, strings.begin(), string_of);
  return strings;
}

nb::str text_object(std::string_view text) {
  return nb::borrow<nb::str>(
      checked(PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace")));
}

nb::list text_list(const std::vector<std::string>& texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(text_object(text));
  return list;
}

nb::object number_object(const Cost& cost) { return spelled_number(cost.to_string()); }
nb::object number_object(const std::optional<Cost>& cost) {
  return cost ? number_object(*cost) : nb::none();
}
nb::object number_object(const Ratio& ratio) { return spelled_number(ratio.to_string()); }

Cost cost_from(nb::handle value) {
  if (PyFloat_Check(value.ptr())) return cost_of_float(PyFloat_AsDouble(value.ptr()));
  if (PyLong_Check(value.ptr())) {
    int overflow = 0;
    const std::int64_t whole = PyLong_AsLongLongAndOverflow(value.ptr(), &overflow);
    if (overflow == 0) return whole;
  }
  const nb::module_ options = nb::module_::import_("coverkit._options");
  const nb::object spelling = options.attr("as_text")(options.attr("spelled")(value));
  if (const std::optional<Cost> cost = Cost::try_parse(view_of(spelling))) return *cost;
  throw Error(excerpt(view_of(spelling)) + " is no decimal number");
}

Costs costs_from(const nb::list& values, const nb::callable& describe) {
  Costs::Builder costs;
  costs.reserve(values.size());
  for (std::size_t at = 0; at < values.size(); ++at) {
    try {
      const Cost cost = cost_from(nb::object(values[at]));
      if (cost.units() < 0) throw Error(cost.to_string() + " is negative");
      costs.add(cost);
    } catch (const Error& fault) {
      throw Error(fmt::format("{}: {}", view_of(describe(at)), fault.what()));
    }
  }
  return std::move(costs).build();
}

std::vector<Index> indices_from(nb::handle array) {
  Py_buffer buffer;
  if (PyObject_GetBuffer(array.ptr(), &buffer, PyBUF_C_CONTIGUOUS) != 0) throw nb::python_error();
  const std::unique_ptr<Py_buffer, void (*)(Py_buffer*)> held(&buffer, PyBuffer_Release);
  const auto count = static_cast<std::size_t>(buffer.len / buffer.itemsize);
  if (buffer.itemsize == sizeof(Index)) {
    const auto* const narrow = static_cast<const Index*>(buffer.buf);
    return {narrow, narrow + count};
  }
  if (buffer.itemsize != sizeof(std::int64_t)) throw Error("indices have 32 or 64 bits");
  const auto* const wide = static_cast<const std::uint64_t*>(buffer.buf);
  std::vector<Index> indices(count);
  std::transform(wide, wide + count, indices.begin(), [](std::uint64_t index) {
    return static_cast<Index>(std::min<std::uint64_t>(index, no_index));
  });
  return indices;
}

Names names_from(nb::handle texts) {
  if (texts.is_none()) return {};
  Names::Builder names;
  for (const nb::handle text : texts) names.add(view_of(text));
  return std::move(names).build();
}

nb::list references_to(const Names& names, Index count) {
  nb::list references;
  for (Index at = 0; at < count; ++at) {
    references.append(names[at].empty() ? nb::cast(at + 1) : nb::object(text_object(names[at])));
  }
  return references;
}

}  // namespace coverkit::python
