# Read by the launchers of the checkout and of the zip. It sets the environment for this machine,
# and leaves in $machine the JVM's options that depend on it.
machine=

# In an ASCII locale Java cannot open a path that has an accent.
case $(locale charmap 2>/dev/null) in ANSI* | *ASCII | '') export LC_ALL=C.UTF-8 ;; esac
# Threads work on whole elements, not inside BLAS.
export OPENBLAS_NUM_THREADS=1
# JBLAS has an old OpenBLAS inside, which takes its slowest kernels on a processor that it does not know.
if [ -z "${OPENBLAS_CORETYPE:-}" ]; then
  case $(grep -m 1 '^flags' /proc/cpuinfo 2>/dev/null) in
    *avx512vl*) export OPENBLAS_CORETYPE=SkylakeX ;;
    *fma*avx2*) export OPENBLAS_CORETYPE=Haswell ;;
  esac
fi

# Large matrices fault in far faster on huge pages, where Linux grants them on request.
if [ -e /sys/kernel/mm/transparent_hugepage/enabled ]; then
  machine=-XX:+UseTransparentHugePages
  export GLIBC_TUNABLES="${GLIBC_TUNABLES:-glibc.malloc.hugetlb=1}"
fi

# Java cannot ask whether standard error is a terminal.
[ ! -t 2 ] || [ "${TERM:-dumb}" = dumb ] || machine="$machine -Dultraweak.terminal=true"
