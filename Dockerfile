FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
COPY --from=build /app /app
RUN install -d -o node /data
USER node
# Holds wagersim.db and, if there is one, wagersim.yaml.
WORKDIR /data
VOLUME /data
EXPOSE 4010
ENV WAGERSIM_URL_FILE=/dev/shm/wagersim.url
HEALTHCHECK --timeout=10s CMD ["node", "/app/scripts/health-check.js"]
ENTRYPOINT ["node", "/app/dist/cli.js"]
CMD ["serve", "--host", "0.0.0.0", "--port", "4010"]
