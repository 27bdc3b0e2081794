// In memory a certificate holds its trees. On disk large ones go into a file beside the solution.
#pragma once

#include <string>

#include <coverkit/solution.hpp>

namespace coverkit {

/// Writes large trees to a file that the certificate then names, if the solution goes to a file.
void put_out_proof_file(Certificate& certificate, const std::string& solution_path);

/// The reverse. A file that cannot be read stays named, for check() to report.
void take_in_proof_file(Certificate& certificate, const std::string& solution_path);

}  // namespace coverkit
