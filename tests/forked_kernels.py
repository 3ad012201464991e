"""Start each notebook's kernel as a fork of a process that has loaded the large libraries.

That saves up to a second for each chapter. Each kernel is still a process of its own,
and imports bbmp itself. `make book` and `make install-check` run the chapters on plain kernels.
"""

import gc
import multiprocessing
import os
import sys
from threading import Thread

LIBRARIES = [
    "ipykernel.debugger",
    "ipykernel.kernelapp",
    "matplotlib.backends.backend_pdf",
    "matplotlib.pyplot",
    "networkx",
    "numba.core.typing.cffi_utils",
    "numba.cpython.charseq",
    "pandas.io.formats.style",
    "scipy.stats",
]
INLINE = "module://matplotlib_inline.backend_inline"


class ForkedKernel:
    """As much of `subprocess.Popen` as jupyter_client asks of a kernel."""

    stdin = stdout = stderr = None

    def __init__(self, command, *, cwd, env, **_):
        server = multiprocessing.get_context("forkserver")
        server.set_forkserver_preload(LIBRARIES)
        arguments = command[command.index("ipykernel_launcher") + 1 :]
        listener, detached = server.Pipe(duplex=False)
        settings = arguments, cwd, env, gc.get_threshold()
        self._process = server.Process(target=_run, args=(*settings, detached))
        with listener:
            with detached:
                self._process.start()
            # jupyter_client now notes the kernel's process group, to kill it. It must not be ours.
            self.pid = listener.recv()

    def poll(self):
        return self._process.exitcode

    def wait(self):
        self._process.join()
        return self.poll()

    def send_signal(self, number):
        os.kill(self.pid, number)


def _run(arguments, folder, environment, gc_threshold, detached):
    os.setsid()
    detached.send(os.getpid())
    Thread(target=_end_with_pytest, daemon=True).start()
    gc.freeze()  # or the collector would touch, and so copy, all that the fork shares
    gc.set_threshold(*gc_threshold)
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())  # as nbval has it

    import matplotlib
    from ipykernel.kernelapp import launch_new_instance

    # A kernel sets MPLBACKEND, which comes too late for a matplotlib that is already loaded.
    matplotlib.rcParams["backend"] = INLINE
    launch_new_instance(arguments)


def _end_with_pytest():
    multiprocessing.parent_process().join()
    os._exit(1)
