FROM python:3.11-slim

# The compiled solver depends on the CPU, so it is built at first start and kept in a volume.
ENV PYTHONUNBUFFERED=1 NUMBA_CACHE_DIR=/cache

COPY . /src
RUN pip install --no-cache-dir -c /src/constraints.txt /src \
    && rm -rf /src \
    && useradd --create-home offcut \
    && install -d -o offcut /data /cache

USER offcut
WORKDIR /data
EXPOSE 8000
ENTRYPOINT ["offcut"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000", "--data", "/data"]
