/* A file as it lies on disk. Seeds and a dictionary steer this to text, studies or archives. */
#include "fuzz.h"

int
LLVMFuzzerTestOneInput (const uint8_t *data, size_t size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  fuzz_read_file (bytes);
  return 0;
}
