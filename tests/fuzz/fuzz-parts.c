/* The parts of a workbook, as test_zip() takes them. They are zipped here, so that no checksum
 * shields the XML from the fuzzer. */
#include "fuzz.h"
#include "zip.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autofree char *parts = g_strndup ((const char *) data, size);
  g_autoptr (GBytes) zip = test_zip (parts, FALSE);

  fuzz_read_file (zip);
  return 0;
}
